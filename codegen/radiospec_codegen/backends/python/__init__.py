"""The library: for each definition a public function, and the numpy kernel that it runs."""
