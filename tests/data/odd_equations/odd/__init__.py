from radiospec_codegen.language import edition

ODD = r"100 % a_b & c #d \input{x} <b>e</b> $f ~g ^h [i]"
FOREIGN = "ξ ≥ 3° × 10⁻³, §2, Müller, 雨"

edition("Odd & 1", ODD, FOREIGN, doubts=[ODD])
