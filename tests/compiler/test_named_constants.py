from radiospec_codegen.language import const
from radiospec_codegen.reference.evaluation import Reference


def test_the_symbol_of_a_negative_constant_stands_for_its_sign_too():
    formula = const(-0.5, "", "a") ** 3 + 2
    assert str(formula) == "a^3 + 2"
    assert Reference().formula(formula, {}, None) == 1.875
