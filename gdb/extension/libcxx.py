"""Reads what libc++'s strings, containers and smart pointers hold.

Members are found by name, since a guest's compiler may not lay a struct out as C++ would. An object
may be uninitialised or corrupt, so each is checked before it is believed, and no walk is endless.
"""
from __future__ import annotations

from typing import Any, Iterator

import gdb

POINTER_SIZE = 8


class Corrupt(Exception):
    """The object's members contradict each other."""


def require(condition: object) -> None:
    if not condition:
        raise Corrupt


def number(value: gdb.Value) -> int:
    return int(value) % (1 << 64)


def read(address: int, size: int) -> bytes:
    require(0 < address <= (1 << 64) - size)
    try:
        return bytes(gdb.selected_inferior().read_memory(address, size))
    except gdb.MemoryError:
        raise Corrupt from None


def link(node: int, index: int) -> int:
    """One of the pointers with which a node begins."""
    require(node)
    return int.from_bytes(read(node + index * POINTER_SIZE, POINTER_SIZE), "little")


def require_readable(start: int, size: int) -> None:
    if size:
        read(start, 1)
        read(start + size - 1, 1)


def complete(kind: gdb.Type) -> gdb.Type:
    if not kind.strip_typedefs().sizeof:
        raise gdb.error(f"{kind} is incomplete")
    return kind


def value_at(address: int, kind: gdb.Type) -> gdb.Value:
    return gdb.Value(address).cast(kind.pointer()).dereference()


def has_member(value: gdb.Value, name: str) -> bool:
    return any(field.name == name for field in value.type.strip_typedefs().fields())


def first_of(pair: gdb.Value) -> gdb.Value:
    """Both bases of a __compressed_pair may have a member of this name."""
    return pair[pair.type.strip_typedefs().fields()[0]]["__value_"]


def argument(kind: gdb.Type, index: int) -> Any:
    return kind.strip_typedefs().unqualified().template_argument(index)


def round_up(size: int, alignment: int) -> int:
    return size + -size % alignment


def characters(data: gdb.Value, count: int) -> Any:
    require_readable(number(data), count * data.dereference().type.sizeof)
    return data.lazy_string(length=count) if count else ""


def content_of(value: gdb.Value) -> bytes:
    size = value.type.sizeof
    byte = gdb.selected_inferior().architecture().integer_type(8, False)
    array = value.cast(byte.array(size - 1))
    array.fetch_lazy()
    return bytes(int(array[index]) for index in range(size))


def string(value: gdb.Value) -> Any:
    """The lowest bit marks a long string. A short one has twice its size there, then its text."""
    long = first_of(value["__r_"])["__l"]
    content = content_of(long)
    size, is_long = divmod(content[0], 2)
    if is_long:
        size = number(long["__size_"])
        require(size < int.from_bytes(content[:POINTER_SIZE], "little") - 1)
        return characters(long["__data_"], size)
    kind = long["__data_"].type.strip_typedefs().target().unqualified()
    text, terminator = content[kind.sizeof:(size + 1) * kind.sizeof], bytes(kind.sizeof)
    require(kind.sizeof + len(text) < len(content))
    # A backtrace shows text only from memory. That is no use for an old value, as a watchpoint has,
    # nor for text that ends in a null character, which generic_printstr would drop.
    address = number(long.address) if long.address is not None else 0
    if address and read(address, len(content)) == content and not text.endswith(terminator):
        return characters(value_at(address + kind.sizeof, kind).address, size)
    return gdb.Value(text + terminator, kind.array(size))


def string_view(value: gdb.Value) -> Any:
    suffix = "_" if has_member(value, "__data_") else ""  # since libc++ 16
    return characters(value["__data" + suffix], number(value["__size" + suffix]))


class Container:
    """Iterating over it gives its elements, and raises Corrupt where it can go no further."""

    size: int

    def __iter__(self) -> Iterator[gdb.Value]:
        raise NotImplementedError


def packs_bits(vector: gdb.Value) -> bool:
    """Only vector<bool> does, and it counts them."""
    return has_member(vector, "__size_")


def element_of(vector: gdb.Value, index: int) -> gdb.Value:
    if not packs_bits(vector):
        return vector["__begin_"][index]
    bit = number(vector["__begin_"][index // 64]) >> index % 64 & 1
    return gdb.Value(bit).cast(argument(vector.type, 0))


class Vector(Container):
    def __init__(self, value: gdb.Value) -> None:
        self.value = value
        begin = value["__begin_"]
        if packs_bits(value):
            self.size = number(value["__size_"])
            self.capacity = 64 * number(first_of(value["__cap_alloc_"]))
            used = round_up(self.size, 8) // 8
        else:
            stride = complete(begin.type.strip_typedefs().target()).sizeof
            used = number(value["__end_"]) - number(begin)
            require(used % stride == 0)
            self.size = used // stride
            self.capacity = (number(first_of(value["__end_cap_"])) - number(begin)) // stride
        require(0 <= self.size <= self.capacity)
        require_readable(number(begin), used)

    def __iter__(self) -> Iterator[gdb.Value]:
        return (element_of(self.value, index) for index in range(self.size))


class Linked(Container):
    """Each element lies in a node of its own, after `header` bytes of links.

    `allocator` is the member of `owner` that pairs something with the allocator of those nodes.
    """

    def __init__(self, value: gdb.Value, owner: gdb.Value, allocator: str, header: int) -> None:
        name = value.type.strip_typedefs().unqualified().tag or ""
        template = name.partition("<")[0]
        if template.endswith("map"):  # of pairs, which only its allocator names
            self.element = argument(argument(value.type, 4 if "unordered" in template else 3), 0)
        else:
            self.element = argument(value.type, 0)
        self.offset = element_offset(complete(self.element), owner, allocator, header)
        self.seen: set[int] = set()

    def visit(self, node: int) -> int:
        require(node not in self.seen and len(self.seen) < self.size)
        require_readable(node, self.offset + self.element.sizeof)
        self.seen.add(node)
        return node

    def nodes(self) -> Iterator[int]:
        raise NotImplementedError

    def __iter__(self) -> Iterator[gdb.Value]:
        self.seen = set()
        return (value_at(node + self.offset, self.element) for node in self.nodes())


def element_offset(element: gdb.Type, owner: gdb.Value, allocator: str, header: int) -> int:
    """clang only declares the nodes of libc++ 12 and older, so the place may have to be worked out.

    One version of ll2w aligns a struct within another to 8 times its size (see layout.c among Why's
    variables). That shows in where it has put the allocator.
    """
    pair = owner[allocator]
    try:
        return int(value_at(0, argument(argument(pair.type, 1), 0))["__value_"].address)
    except RuntimeError:  # of which gdb.error is one
        pass
    if int(value_at(0, owner.type)[allocator].address) < 8 * pair.type.sizeof:
        return round_up(header, element.alignof)
    is_struct = element.strip_typedefs().code in (gdb.TYPE_CODE_STRUCT, gdb.TYPE_CODE_UNION)
    return round_up(round_up(header, POINTER_SIZE), 8 * element.sizeof if is_struct else 1)


class List(Linked):
    PREVIOUS, NEXT = range(2)

    def __init__(self, value: gdb.Value) -> None:
        super().__init__(value, value, "__size_alloc_", 2 * POINTER_SIZE)
        self.size = number(first_of(value["__size_alloc_"]))
        self.first = number(value["__end_"]["__next_"])
        self.end = link(self.first, self.PREVIOUS)
        require(link(self.end, self.NEXT) == self.first)
        require((self.first == self.end) == (self.size == 0))

    def nodes(self) -> Iterator[int]:
        node = self.first
        for _ in range(self.size):
            require(node != self.end)
            yield self.visit(node)
            node = link(node, self.NEXT)


class Tree(Linked):
    LEFT, RIGHT, PARENT = range(3)

    def __init__(self, value: gdb.Value) -> None:
        tree = value["__tree_"]
        super().__init__(value, tree, "__pair1_", 3 * POINTER_SIZE + 1)
        self.size = number(first_of(tree["__pair3_"]))
        self.root = number(first_of(tree["__pair1_"])["__left_"])
        require(bool(self.root) == bool(self.size))
        require(not self.root or link(link(self.root, self.PARENT), self.LEFT) == self.root)

    def nodes(self) -> Iterator[int]:
        above: list[int] = []
        node = self.root
        for _ in range(self.size):
            while node:
                above.append(self.visit(node))
                node = link(node, self.LEFT)
            require(above)
            yield above[-1]
            node = link(above.pop(), self.RIGHT)


class HashTable(Linked):
    def __init__(self, value: gdb.Value) -> None:
        table = value["__table_"]
        super().__init__(value, table, "__p1_", 2 * POINTER_SIZE)
        self.size = number(first_of(table["__p2_"]))
        self.first = number(first_of(table["__p1_"])["__next_"])
        require(bool(self.first) == bool(self.size))
        require_readable(self.first, POINTER_SIZE if self.size else 0)

    def nodes(self) -> Iterator[int]:
        node = self.first
        for _ in range(self.size):
            yield self.visit(node)
            node = link(node, 0)


def owned_pointer(value: gdb.Value) -> gdb.Value:
    """Of any smart pointer. unique_ptr pairs it with the deleter."""
    pointer = value["__ptr_"]
    is_paired = pointer.type.strip_typedefs().code == gdb.TYPE_CODE_STRUCT
    pointer = first_of(pointer) if is_paired else pointer
    return pointer.cast(pointer.type.strip_typedefs())


def reference_counts(value: gdb.Value) -> tuple[int, int] | None:
    """Of the shared and the weak pointers. Each is kept less one, and the shared count as one weak.

    The counts follow the address of a table of virtual functions. They are read as words, since
    clang describes their class only along with that table, which is in the library.
    """
    control = number(value["__cntrl_"])
    if not control:
        return None
    shared, weak = ((link(control, index) + 1) % (1 << 64) for index in (1, 2))
    require(shared < 1 << 32 and bool(shared) <= weak < 1 << 32)
    return shared, weak - bool(shared)
