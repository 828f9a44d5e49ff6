"""Choosing, ordering and grouping the elements of lists."""

from itertools import pairwise

from hpl_bridge.expr import Call, Expr, S
from hpl_bridge.language.declaration import TRUE, builtin
from hpl_bridge.language.derivation import derived
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.positions import compound

derived(
    "Pick[list, flags, form] keeps the elements whose flag matches form, or is True.",
    ("Pick[{a, b}, {False, True}]", "{b}"),
    "{l_, s_?VectorQ, p_:True} :> Head[l] @@ Cases[Transpose[{List @@ l, s}], {e_, p} :> e]",
)
derived(
    "SelectFirst[list, test, default] is the first element that passes test.",
    ("SelectFirst[{1, 2, 4}, EvenQ]", "2"),
    '{l_, t_, d_:Missing["NotFound"]} :> First[Select[l, t, 1], d]',
)
derived(
    "FirstCase[list, form, default, levels] is the first of the Cases.",
    ("FirstCase[{x, 2}, _Integer]", "2"),
    '{l_, p_, d_:Missing["NotFound"], n_:{1}} :> First[Cases[l, p, n], d]',
)
derived(
    "FirstPosition[expr, form, default] is the first position of form.",
    ("FirstPosition[{a, b, b}, b]", "{2}"),
    '{l_, p_, d_:Missing["NotFound"], n___} :> First[Position[l, p, n], d]',
)
derived(
    "LengthWhile[list, test] counts the leading elements that pass test.",
    ("LengthWhile[{0, 0, 1, 0}, # == 0 &]", "2"),
    "{l_, t_} :> Module[{n = 0}, Scan[If[TrueQ[t[#]], n++, Return[]] &, l]; n]",
)
derived(
    "TakeWhile[list, test] keeps the leading elements that pass test.",
    ("TakeWhile[{2, 1, 4}, EvenQ]", "{2}"),
    "{l_, t_} :> Take[l, LengthWhile[l, t]]",
)
derived(
    "TakeDrop[list, n] is {Take[list, n], Drop[list, n]}.",
    ("TakeDrop[{a, b}, 1]", "{{a}, {b}}"),
    "{l_, n_} :> {Take[l, n], Drop[l, n]}",
)
derived(
    "NoneTrue[list, test] tells whether no element passes test.",
    ("NoneTrue[{1, 3}, EvenQ]", "True"),
    "{l_, t_} :> !AnyTrue[l, t]",
)
derived(
    "SubsetQ[a, b] tells whether every element of b is in a.",
    ("SubsetQ[{1, 2}, {2}]", "True"),
    "{a_, b_} :> Length[Complement[b, a]] == 0",
)
derived(
    "ContainsAll[a, b] does as SubsetQ does.",
    ("ContainsAll[{1, 2}, {3}]", "False"),
    "{a_, b_} :> SubsetQ[a, b]",
)
derived(
    "ContainsOnly[a, b] tells whether every element of a is in b.",
    ("ContainsOnly[{0, 0}, {0, 1}]", "True"),
    "{a_, b_} :> SubsetQ[b, a]",
)
derived(
    "ContainsAny[a, b] tells whether a and b share an element.",
    ("ContainsAny[{1, 2}, {2, 3}]", "True"),
    "{a_, b_} :> Length[Intersection[a, b]] > 0",
)
derived(
    "DuplicateFreeQ[list] tells whether the elements all differ.",
    ("DuplicateFreeQ[{a, a}]", "False"),
    "{l_} :> DeleteDuplicates[l] === l",
)
derived(
    "DeleteDuplicatesBy[list, f] keeps the first element for each value of f.",
    ("DeleteDuplicatesBy[{1, -1, 2}, Abs]", "{1, 2}"),
    "{l_, f_} :> First /@ GatherBy[l, f]",
)
derived(
    "Ordering[list, n] lists the positions of the sorted elements, or of n of them.",
    ("Ordering[{c, a, b}]", "{2, 3, 1}"),
    "{l_, n_:All} :> Take[Last /@ Sort[MapIndexed[{#1, First[#2]} &, List @@ l]], n]",
    "{l_, n_, p_} :> Take[Last /@ Sort[MapIndexed[{#1, First[#2]} &, List @@ l], p[#1[[1]], #2[[1]]] &], n]",
)
derived(
    "Order[a, b] is 1, 0 or -1 as a sorts before, with or after b.",
    ("Order[a, b]", "1"),
    "{a_, b_} :> Which[a === b, 0, OrderedQ[{a, b}], 1, True, -1]",
)
derived(
    "Signature[list] is the sign of the permutation that sorts list.",
    ("Signature[{2, 1, 3}]", "-1"),
    "{l:_[___]} :> Times @@ Order @@@ Subsets[l, {2}]",
)
derived(
    "ReverseSort[list] sorts downwards.", ("ReverseSort[{1, 3, 2}]", "{3, 2, 1}"), "{l_} :> Reverse[Sort[l]]"
)
derived(
    "MaximalBy[list, f] keeps the elements whose f sorts last.",
    ("MaximalBy[{-2, 1, 2}, Abs]", "{-2, 2}"),
    "{l_, f_} :> Last[KeySort[GroupBy[l, f]], {}]",
)
derived(
    "MinimalBy[list, f] keeps the elements whose f sorts first.",
    ("MinimalBy[{-2, 1, 2}, Abs]", "{1}"),
    "{l_, f_} :> First[KeySort[GroupBy[l, f]], {}]",
)
derived(
    "Gather[list] groups equal elements.",
    ("Gather[{a, b, a}]", "{{a, a}, {b}}"),
    "{l_} :> GatherBy[l, Identity]",
)
derived(
    "SplitBy[list, f] cuts list into runs on which f agrees.",
    ("SplitBy[{1, 3, 2}, OddQ]", "{{1, 3}, {2}}"),
    "{l_, f_} :> Split[l, f[#1] === f[#2] &]",
)
derived(
    "Counts[list] maps each element to its count.",
    ("Counts[{b, a, b}]", "<|b -> 2, a -> 1|>"),
    "{l_} :> CountsBy[l, Identity]",
)
derived(
    "CountsBy[list, f] maps each value of f to its count.",
    ("CountsBy[{1, 3}, OddQ]", "<|True -> 2|>"),
    "{l_, f_} :> Length /@ GroupBy[l, f]",
)
derived(
    "Catenate[lists] joins the lists in a list.",
    ("Catenate[{{a}, {b}}]", "{a, b}"),
    "{l:_List | _Association} :> Join @@ Map[List @@ # &, l]",
)
derived(
    "KeySort[assoc] sorts by key.",
    ("KeySort[<|b -> 1, a -> 2|>]", "<|a -> 2, b -> 1|>"),
    "{t_} :> KeyTake[t, Sort[Keys[t]]]",
)
derived(
    "KeySelect[assoc, test] keeps the keys that pass test.",
    ("KeySelect[<|1 -> a, 2 -> b|>, EvenQ]", "<|2 -> b|>"),
    "{t_, f_} :> KeyTake[t, Select[Keys[t], f]]",
)
derived(
    "Merge[assocs, f] applies f to the list of values of each key.",
    ("Merge[{<|a -> 1|>, <|a -> 2|>}, Total]", "<|a -> 3|>"),
    "{l_List, f_} :> f @* Values /@ GroupBy[Flatten[Replace[l, t_Association :> Normal[t], {1}]], First]",
)


@builtin(
    "Split",
    arity=(1, 2),
    help="Split[list, test] cuts list into runs of equal elements, or of neighbours that pass test.",
    example=("Split[{0, 0, 1}]", "{{0, 0}, {1}}"),
)
def split(kernel: Kernel, expr: Expr, test: Expr = S.SameQ) -> Expr:
    items = compound(expr, "Split").args
    cuts = [
        i for i in range(len(items)) if not i or kernel.evaluate(test(items[i - 1], items[i])) is not TRUE
    ]
    return expr.head(*[Call(expr.head, items[start:stop]) for start, stop in pairwise((*cuts, len(items)))])
