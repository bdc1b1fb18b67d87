"""Lists a crate's public items, one fact a line, from rustdoc's JSON.

A type that cannot grow has all its parts on one line, so that an addition shows as a change.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

Json = Any
#: Starts the lines that break a program by appearing: a new method that it must implement.
REQUIRES = "requires "
UNSTABLE_TRAITS = {"Freeze", "UnsafeUnpin", "StructuralPartialEq", "TrivialClone"}
# These two follow a type's private parts, and programs assert them away.
UNWIND_TRAITS = {"UnwindSafe", "RefUnwindSafe"}


def listed(parts: Iterable[str], around: str = "()") -> str:
    return around[0] + ", ".join(parts) + around[1]


def variant_of(tagged: Json) -> tuple[str, Json]:
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


def path_text(path: Json) -> str:
    """The last name alone, so that a type may move between private modules."""
    name: str = path["path"].rpartition("::")[2]
    kind, given = variant_of(path["args"] or "none")
    if kind == "parenthesized":
        return f"{name}{listed(map(text, given['inputs']))} -> {text(given['output'])}"
    if kind != "angle_bracketed":
        return name
    parts = [text(one) for one in given["args"] if "lifetime" not in one]
    parts += [f"{one['name']} = {text(one['binding'])}" for one in given["constraints"]]
    return name + listed(parts, "<>") if parts else name


def bounds_text(bounds: list[Json]) -> str:
    traits = (path_text(one["trait_bound"]["trait"]) for one in bounds if "trait_bound" in one)
    return " + ".join(traits)


def text(node: Json) -> str:
    """A type as Rust writes it, without its lifetimes."""
    kind, inner = variant_of(node or {"tuple": []})
    match kind:
        case "type" | "equality":
            return text(inner)
        case "const":
            return str(inner["expr"])
        case "generic" | "primitive":
            return str(inner)
        case "resolved_path":
            return path_text(inner)
        case "borrowed_ref" | "raw_pointer":
            mark = "&" if kind == "borrowed_ref" else "*"
            return mark + ("mut " if inner["is_mutable"] else "") + text(inner["type"])
        case "tuple":
            return listed(map(text, inner))
        case "slice":
            return f"[{text(inner)}]"
        case "array":
            return f"[{text(inner['type'])}; {inner['len']}]"
        case "dyn_trait":
            return "dyn " + " + ".join(path_text(one["trait"]) for one in inner["traits"])
        case "impl_trait":
            return "impl " + bounds_text(inner)
        case "function_pointer":
            return "fn" + signature(inner["sig"])
        case "qualified_path":
            return f"{text(inner['self_type'])}::{inner['name']}"
    raise ValueError(f"rustdoc has a kind of type that is new to this script: {kind}")


def signature(function: Json) -> str:
    return f"{listed(text(kind) for _, kind in function['inputs'])} -> {text(function['output'])}"


def generics(item: Json) -> str:
    types = [(one["name"], one["kind"].get("type")) for one in item["generics"]["params"]]
    parts = [f"{n}: {bounds_text(t['bounds'])}" for n, t in types if t and not t["is_synthetic"]]
    return listed(parts, "<>") if parts else ""


class Crate:
    def __init__(self, document: Json) -> None:
        self.index = document["index"]
        self.root = self.index[str(document["root"])]

    def facts(self) -> set[str]:
        return set(self.describe(self.root, self.root["name"]))

    def items(self, ids: Iterable[int | None]) -> list[Json]:
        return [self.index[str(one)] for one in ids if str(one) in self.index]

    def describe(self, item: Json, path: str) -> Iterator[str]:
        kind, inner = variant_of(item["inner"])
        match kind:
            case "module":
                yield from self.members(inner["items"], path)
            case "function":
                yield f"fn {path}{generics(inner)}{signature(inner['sig'])}"
                yield from [f"const fn {path}"] * inner["header"]["is_const"]
            case "constant" | "assoc_const" | "static":
                yield f"const {path}: {text(inner['type'])}"
            case "type_alias" | "assoc_type":
                yield f"type {path} = {text(inner['type'])}"
            case "struct" | "variant":
                yield from self.fields(item, inner["kind"], f"{kind} {path}")
            case "enum":
                yield f"enum {path}"
                yield from self.members(inner["variants"], path)
                if "non_exhaustive" not in str(item["attrs"]):
                    names = (one["name"] for one in self.items(inner["variants"]))
                    yield f"enum {path} is exactly {listed(names, '{}')}"
            case "trait":
                yield f"trait {path}: {bounds_text(inner['bounds'])}".rstrip()
                yield from self.members(inner["items"], path)
                for member in self.items(inner["items"]):
                    if not member["inner"].get("function", {}).get("has_body"):
                        yield f"{REQUIRES}{path} {member['name']}"
            case _:
                yield f"{kind} {path}"
        if kind in ("struct", "enum"):
            yield from self.impls(inner["impls"], path)

    def members(self, ids: list[int], parent: str) -> Iterator[str]:
        for item in self.items(ids):
            use = item["inner"].get("use")
            if not use:
                yield from self.describe(item, f"{parent}::{item['name']}")
                continue
            for target in self.items([use["id"]]):
                yield from self.describe(target, parent + f"::{use['name']}" * (not use["is_glob"]))

    def fields(self, item: Json, layout: Json, name: str) -> Iterator[str]:
        shape, inner = variant_of(layout)
        ids = inner["fields"] if isinstance(inner, dict) else inner or []
        is_partly_private = inner["has_stripped_fields"] if isinstance(inner, dict) else None in ids
        fields = [f"{one['name']}: {text(one['inner']['struct_field'])}" for one in self.items(ids)]
        yield name
        if is_partly_private or "non_exhaustive" in str(item["attrs"]):
            yield from (f"{name} has {field}" for field in fields)
        else:
            yield f"{name} is exactly {listed(fields, '()' if shape == 'tuple' else '{}')}"

    def impls(self, ids: list[int], path: str) -> Iterator[str]:
        for block in (item["inner"]["impl"] for item in self.items(ids)):
            if not block["trait"]:
                yield from self.members(block["items"], path)
            elif not (block["blanket_impl"] or block["is_negative"]):
                trait = path_text(block["trait"])
                if trait not in UNSTABLE_TRAITS | UNWIND_TRAITS:
                    yield f"impl {trait} for {text(block['for'])}"
