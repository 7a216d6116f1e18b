"""Every construct of the language, in formulas whose values are known in closed form."""
