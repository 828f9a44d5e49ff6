"""Boxes as the one-dimensional text that they stand for."""

import re
from collections.abc import Sequence

from hpl_bridge.errors import ReadError
from hpl_bridge.readers.boxes import OTHER, TOKEN, Box, BoxReader, row, significant
from hpl_bridge.readers.text import Locator, Text, resolve_escapes

# Each @ stands for the next argument of the box; later arguments are options.
_TEMPLATES = {
    "FractionBox": "((@)/(@))",
    "SuperscriptBox": "((@)^(@))",
    "SqrtBox": "Sqrt[@]",
    "RadicalBox": "((@)^(1/(@)))",
    "SubscriptBox": "Subscript[@, @]",
    "SubsuperscriptBox": "(Subscript[@, @]^(@))",
    "OverscriptBox": "Overscript[@, @]",
    "UnderscriptBox": "Underscript[@, @]",
    **dict.fromkeys(("Cell", "BoxData", "StyleBox", "TagBox", "FormBox", "AdjustmentBox", "TooltipBox"), "@"),
}
_DECORATIONS = {
    "SuperscriptBox": {"+": "SuperPlus", "-": "SuperMinus", "*": "SuperStar", "†": "SuperDagger"},
    "SubscriptBox": {"+": "SubPlus", "-": "SubMinus", "*": "SubStar"},
    "OverscriptBox": {"_": "OverBar", "^": "OverHat", "~": "OverTilde", ".": "OverDot"},
}
_BIG_OPERATORS = {"∑": "Sum", "∏": "Product"}
_EMBEDDED = re.compile(r'"(?:[^"\\]++|\\.)*+"|\(\*.*?(?:\*\)|\Z)|(?P<boxes>\\!)(?=\\\()', re.DOTALL)


def flatten(box: Box, locate: Locator) -> tuple[str, Locator]:
    """The text of `box`, and where each of its characters came from."""
    writer = _Writer(locate)
    writer.write(box)
    return resolve_escapes(str(writer.text), writer.text.locate)


def flatten_embedded(raw: str, locate: Locator) -> tuple[str, Locator]:
    """`raw` with the boxes that \\!\\( ... \\) embeds in it written out."""
    text, done, offset = Text(locate), 0, 0
    while match := _EMBEDDED.search(raw, offset):
        offset = match.end()
        if match["boxes"]:
            reader = BoxReader(raw, locate, offset)
            box = reader.box()
            assert box
            flat, offset = flatten(box, locate)[0], reader.offset
            is_whole = not match.start() and not raw[offset:].strip()
            text.add(raw[done : match.start()], done)
            text.add(flat if is_whole else f"({flat})", match.start())
            done = offset
    text.add(raw[done:], done)
    return str(text), text.locate


class _Writer:
    def __init__(self, locate: Locator) -> None:
        self.text = Text(locate)
        self._locate = locate
        self._traditional = False

    def write(self, box: Box) -> None:
        head, args = box.head, box.args
        if head == TOKEN:
            self.text.add(box.text, box.start)
        elif head == "List":
            self._fill("\n".join("@" * len(args)), box, *args)
        elif head == "TextData" and args:
            for piece in args[0].args if args[0].head == "List" else args:
                self.write(piece)
        elif head == "RowBox" and args:
            self._row(box, _items(box))
        elif head == "InterpretationBox" and len(args) > 1:
            self._fill("(@)", box, args[1]._replace(head=TOKEN))
        elif head == "FormBox" and len(args) > 1:
            outer, self._traditional = self._traditional, args[1].text == "TraditionalForm"
            self.write(args[0])
            self._traditional = outer
        elif head == "GridBox" and args and len(args[0].args) == 1 and _is_piecewise(args[0].args[0].args):
            self._row(box, list(args[0].args[0].args))
        elif head == "GridBox" and args:
            lines = args[0].args
            template = ",".join("{" + ",".join("@" * len(line.args)) + "}" for line in lines)
            self._fill("{" + template + "}", box, *[entry for line in lines for entry in line.args])
        elif not (head in _DECORATIONS and len(args) > 1 and self._script(box, args[0], args[1])):
            template = _TEMPLATES.get(head, "")
            if not template or len(args) < template.count("@"):
                name = box.text if head == OTHER else head
                raise ReadError(f"{name} is not supported in an input cell", self._locate(box.start))
            self._fill(template, box, *args)

    def _fill(self, template: str, box: Box, *args: Box) -> None:
        first, *rest = template.split("@")
        self.text.add(first, box.start)
        for arg, piece in zip(args, rest, strict=False):
            self.write(arg)
            self.text.add(piece, box.start)

    def _script(self, box: Box, base: Box, script: Box) -> bool:
        """Write a script that is a notation of its own, such as a prime, if this is one."""
        items = _items(script)
        if script.is_token(*_DECORATIONS[box.head]):
            self._fill(_DECORATIONS[box.head][script.text] + "[@]", box, base)
        elif items and all(item.head == TOKEN and re.fullmatch("[′']+", item.text) for item in items):
            self._fill(f"Derivative[{sum(len(item.text) for item in items)}][@]", box, base)
        elif script.head == "TagBox" and [tag.text for tag in script.args[1:2]] == ["Derivative"]:
            self._fill("Derivative[@][@]", box, row(_items(script.args[0])[1:-1], box.start), base)
        elif items and items[0].is_token("〚"):
            self._fill("(@)@", box, base, script)
        else:
            return False
        return True

    def _row(self, box: Box, items: list[Box]) -> None:
        if len(items) == 2 and items[0].args and self._calculus(box, *items):
            return
        if _is_piecewise(items):
            self._fill("Piecewise[@]", box, items[1])
            return
        previous = None
        for item in items:
            if previous and not (item.is_token("::") or previous.is_token("::")):
                self.text.add(" ", item.start)
            if previous and self._traditional and _looks_like_call(previous, item):
                reason = (
                    "in TraditionalForm this may be a call or a product; convert the cell to StandardForm"
                )
                raise ReadError(reason, self._locate(item.start))
            self._fill("(@)" if _is_sum(item) else "@", item, item)
            previous = item

    def _calculus(self, box: Box, operator: Box, body: Box) -> bool:
        """Write a typeset sum, product, integral or derivative, if this is one."""
        sign, *bounds = operator.args
        if sign.is_token(*_BIG_OPERATORS) and len(bounds) > 1:
            match _items(bounds[0]):
                case [index, equals, *first] if equals.is_token("="):
                    template = _BIG_OPERATORS[sign.text] + "[@, {@, @, @}]"
                    self._fill(template, box, body, index, row(first, box.start), bounds[1])
                    return True
        if sign.is_token("∫") and len(bounds) > 1 and (factors := _items(body)):
            match _items(factors[-1]):
                case [differential, variable] if differential.is_token("\uf74c"):
                    self._fill(
                        "Integrate[@, {@, @, @}]", box, row(factors[:-1], box.start), variable, *bounds
                    )
                    return True
        if sign.is_token("∂") and operator.head == "SubscriptBox":
            self._fill("D[@, @]", box, body, *bounds)
            return True
        return False


def _items(box: Box) -> list[Box]:
    items: Sequence[Box] = box.args[0].args if box.head == "RowBox" and box.args else [box]
    return significant(items)


def _is_piecewise(items: Sequence[Box]) -> bool:
    return len(items) == 2 and items[0].is_token("\uf361")


def _is_sum(box: Box) -> bool:
    """Whether `box` is a row such as a + b, which holds together with no parentheses."""
    signs = {item.text for item in _items(box)[1:-1] if item.head == TOKEN and not item.text.isalnum()}
    return bool(signs) and signs <= {"+", "-"}


def _looks_like_call(head: Box, after: Box) -> bool:
    is_operator = head.head == TOKEN and not head.text[-1].isalpha()
    return not is_operator and any(item.is_token("(") for item in _items(after)[:1])
