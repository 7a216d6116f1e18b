from radiospec_codegen.language import edition

edition("Toy 1", "Constructs", '100 % of a_b & c # d \\ e < f > g "quoted"')
