"""Finds the texts in the package that a user may read. They need no marks in the code.

A text is a literal with a word in it, unless its place shows it to be a name or markup. An
f-string becomes a pattern, once for each outcome of the conditions in it.
"""

import ast
import json
import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1] / "freecad_platecheck"

# The command line and the scripting interface speak English.
_ENGLISH_FILES = {"cli.py", "cad_process.py", "__init__.py", "language.py", "phrasebook.py"}
_TAKES_NAMES = re.compile(
    r"(has|get|set)attr|setObjectName|setStyleSheet|setProperty|property|(add|new)Object|when"
    r"|isDerivedFrom|(starts|ends)with|remove(pre|suf)fix|compile|sub|(full)?match|search|findall"
    r"|createWidget|findChild\w*|ParamGet|[GS]et[A-Z]\w+|TypeVar|import_module|Quantity_|einsum"
    r"|Print\w+|(Value|Type|Runtime|Key)Error|peek|_fit_view|add_part|add_to|of_groups|dumpProperty\w+"
)
_FIELD_MAKERS = {"Field", "quantity", "choice", "factor"}
_WORD = re.compile(
    r"(?<![\w.#/\\%&*^-])(?!(?:sqrt|min|max|abs|sin|cos|tan|alpha|beta|gamma|delta|eps|epsilon|eta"
    r"|zeta|theta|kappa|lambda|rho|sigma|tau|phi|Phi|chi|psi|omega|lbf|psf|deg)\b)"
    r"(?:[A-Za-z][a-z]{2,}|at|to|or|of|[Oo]n|[Nn]o|is|by|In|At|To)(?![\w(=/]|\.\w)"
)
_NOT_PROSE = re.compile(
    r"<(?!/?sub>)[/!a-z]|::|=\"|\{ |px\b|^\W*[a-z-]+: #|text-decoration|User parameter|\\"
)
_NEVER_SHOWN = re.compile(
    r"import |\[=:\]|t d épais|beta β|matériau m|rho ρ|layer no |a and 6|Application Sup"
    r"|\0o at \0o$"  # the name of a part; as a pattern it would fit too much
    r"|(Equivalent )?Plastic Strain|Stress \S+ component"
    r"|(Arial|Bool|Delta|Dir|Float|Glyphs|Library|Location|Output|Pixmap|Resources|Scale|Separator"
    r"|String|Base|Tool|Shapes|Links|Sources|Sections|Hosts?|Subtractions|Group"
    r"|Supplied)$"
)
_EQUATION = re.compile(r"[\w{}:,]+ = ")
_SENTENCE_END = re.compile(r'(?<=[a-z\d)}"][.!?]) +(?=[A-Z{"])(?<!No\. )')
# Keys and values that are shown as words, where no rule could tell them from other names.
_BUILT_FROM_NAMES = (
    *("bending rule", "between", "biaxial product", "calibration", "deflections", "end distance"),
    *("iterate stiffeners", "load level", "plane", "pressure model", "shear lag", "stress rule"),
    *("transverse ratio", "twisting at design stress", "t_b_rule", "unknown", "uplift", "inner"),
    *("local", "distortional", "nodal", "required", "brim", "inner web", "outer web", "lip angle"),
    *("pitch", "rib width", "top width", "web offset", "itself", "roles", "thicknesses"),
    *("iterate web strips", "rigid stiffeners", "support type", "web held", "weight included"),
    *("from structure", "both sides", "web thickness"),
    *("flat", "tee", "bulb", "trough", "twisting", "centre line radius"),
    *("By 9.2.1(8), (9)", "compressed", "stretched", "text", "stiffener", "overall"),
)
_NUMBER, _OTHER = "\0n", "\0o"


def _called(node: ast.AST) -> str:
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "attr", getattr(function, "id", ""))


def _is_text(node: ast.AST) -> bool:
    if isinstance(node, ast.BinOp):
        sides = (node.left, node.right)
        return isinstance(node.op, ast.Add | ast.Mult) and any(map(_is_text, sides))
    return isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", None), str)


def _outcomes(node: ast.AST, places: list[ast.AST]) -> list[str]:
    """What an expression may come to. `places` gains the parts that are known only when it runs."""
    match node:
        case ast.Constant(str(text)):  # perhaps a template for str.format
            return [re.sub(r"\{\w+(:.*?)?\}", lambda m: _NUMBER if m[1] else _OTHER, text)]
        case ast.JoinedStr(parts):
            return list(map("".join, product(*(_outcomes(part, places) for part in parts))))
        case ast.FormattedValue(value, _, None):
            return _outcomes(value, places)
        case ast.BinOp(left, ast.Add(), right) if _is_text(node):
            return list(map("".join, product(_outcomes(left, places), _outcomes(right, places))))
        case ast.BinOp(left, ast.Mult(), _) if _is_text(left):
            return ["", *_outcomes(left, places)]
        case ast.IfExp(_, first, second) if _is_text(first) or _is_text(second):
            return _outcomes(first, places) + _outcomes(second, places)
        case ast.BoolOp(ast.Or(), [first, second]) if _is_text(second):
            return _outcomes(first, places) + _outcomes(second, places)
    places.append(node.value if isinstance(node, ast.FormattedValue) else node)
    is_number = isinstance(node, ast.FormattedValue) or _called(node) in ("rounded", "ratio", "len")
    return [_NUMBER if is_number else _OTHER]


def _numbered(text: str) -> str:
    first, *rest = text.split("\0")
    places = (f"{{{n}{':n' * (part[0] == 'n')}}}{part[1:]}" for n, part in enumerate(rest))
    return first + "".join(places)


def _is_prose(text: str, lone_words: bool) -> bool:
    bare = re.sub(r"\0.|\[[^][]*\]", "0", text)
    if _NOT_PROSE.search(bare) or _NEVER_SHOWN.match(text) or not _WORD.search(bare):
        return False
    if _EQUATION.match(bare):
        return len(_WORD.findall(bare)) > 2 or bool(re.search(r", as | if (?!.* else )|\.$", bare))
    return lone_words or " " in bare or bool(re.fullmatch(r"[A-Z][a-z-]+[.…:]?", bare))


def _shown_parts(node: ast.AST) -> Iterator[tuple[ast.AST, bool]]:
    """The children that may hold texts, and whether a lone word in lower case is one there."""
    name = _called(node)
    if isinstance(node, ast.Compare | ast.Assert | ast.arg | ast.MatchValue):
        return
    if isinstance(node, ast.Expr) and _is_text(node.value):  # a docstring
        return
    if isinstance(node, ast.Subscript):
        yield node.value, False
        if _is_text(node.slice) and " " in ast.unparse(node.slice):
            yield node.slice, False
    elif isinstance(node, ast.Call):
        yield node.func, False
        first = getattr(node.args[0], "value", "") if node.args else ""
        is_equation = isinstance(first, str) and bool(_EQUATION.match(first)) and len(node.args) > 1
        note = 2 if is_equation else {"given": 3, "tr": 0, "Clause": 0, "Mode": 1}.get(name)
        names = 3 if name == "addProperty" else name in _FIELD_MAKERS or is_equation
        for index, argument in enumerate(node.args):
            if index >= names and not (_TAKES_NAMES.fullmatch(name) and _is_text(argument)):
                yield argument, index == note
        yield from ((keyword.value, keyword.arg == "note") for keyword in node.keywords)
    else:
        skipped = (getattr(node, "annotation", None), getattr(node, "returns", None))
        yield from ((child, False) for child in ast.iter_child_nodes(node) if child not in skipped)


def texts_in(node: ast.AST, lone_words: bool = False) -> Iterator[str]:
    if _called(node) == "tr" and isinstance(node.args[0], ast.Constant):
        yield node.args[0].value
    elif _is_text(node):
        places: list[ast.AST] = []
        for outcome in _outcomes(node, places):
            marked = outcome.replace("\0n", "{\0n}").replace("\0o", "{\0o}")
            for sentence in _SENTENCE_END.split(marked):
                plain = re.sub(r"\{(\0.)\}", r"\1", sentence)
                plain = re.sub(r"^\0o (?=[A-Z][a-z]+ [a-z])", "", plain)
                if _is_prose(plain, lone_words):
                    yield _numbered(plain.strip())
        for place in places:
            yield from texts_in(place)
    else:
        for child, lone in _shown_parts(node):
            yield from texts_in(child, lone or (lone_words and isinstance(node, ast.IfExp)))


def _choices_in(module: ast.Module) -> Iterator[str]:
    """The members of Literal types, which tables and reports print with spaces."""
    for node in ast.walk(module):
        if isinstance(node, ast.Subscript) and getattr(node.value, "id", "") == "Literal":
            words = (getattr(member, "value", "") for member in getattr(node.slice, "elts", ()))
            yield from (word.replace("_", " ") for word in words if re.search("[a-z]{3}", word))


def _library_texts() -> Iterator[tuple[str, str]]:
    """The names of stock and of kinds of timber, and the sources of materials."""
    for name in ("stock", "categories", "steel_grades", "materials"):
        entries = json.loads((PACKAGE / f"engine/model/data/{name}.json").read_text("utf-8"))
        sources = [entry.get("standard") or entry.get("source", "") for entry in entries.values()]
        texts = entries if name in ("stock", "categories") else sources
        yield from ((name, text) for text in texts if _is_prose(text, lone_words=True))


def modules() -> Iterator[tuple[str, ast.Module]]:
    for path in sorted(PACKAGE.rglob("*.py")):
        if path.name not in _ENGLISH_FILES:
            yield path.relative_to(PACKAGE).as_posix(), ast.parse(path.read_text(encoding="utf-8"))


def source_texts() -> dict[str, str]:
    """Each text, with the first file that has it."""
    found: dict[str, str] = {}
    for name, module in modules():
        for text in texts_in(module):
            found.setdefault(text, name)
        if name.startswith("engine/model/") or name.endswith("centre_line.py"):
            for text in _choices_in(module):
                found.setdefault(text, name)
    for name, text in _library_texts():
        found.setdefault(text, f"engine/model/data/{name}.json")
    for text in _BUILT_FROM_NAMES:
        found.setdefault(text, "report/choices.py")
    return found


def property_tips() -> list[str]:
    """What FreeCAD's property editor shows as tooltips."""
    calls = (node for name, tree in modules() if "document/" in name for node in ast.walk(tree))
    tips = (call.args[2] for call in calls if _called(call) in _FIELD_MAKERS and call.args[2:])
    return sorted({tip.value for tip in tips if isinstance(getattr(tip, "value", None), str)})
