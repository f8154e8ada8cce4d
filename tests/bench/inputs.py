"""Writes the benchmark's dictionaries, in the 1998 edition. The same arguments give the same bytes."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NewType, TextIO

Ref = NewType("Ref", str)

ENGLISH = ("bearing bush clamp collar damper gasket gauge hinge impeller journal lever nozzle piston pulley "
           "rotor sleeve socket spindle washer winding").split()
GERMAN = (r"Lager Buchse Klemme Stellring D\X2\00E4\X0\mpfer Flachdichtung Lehre Scharnier Laufrad Zapfen Hebel "
          r"D\X2\00FC\X0\se Kolben Riemenscheibe L\X2\00E4\X0\ufer H\X2\00FC\X0\lse Fassung Spindel Scheibe Wicklung").split()
UNITS = (".MILLI.,.METRE.", ".KILO.,.GRAM.", "$,.AMPERE.", "$,.SECOND.", ".MEGA.,.PASCAL.")


def listed(refs: Iterable[Ref]) -> str:
    return f"({','.join(refs)})"


class Writer:
    """Writes instances as they come, so that memory does not grow with the file."""

    def __init__(self, out: TextIO, reworded: bool, faulty: bool) -> None:
        self.out, self.reworded, self.faulty = out, reworded, faulty
        self.random = random.Random(13584)
        self.count = self.elements = 0
        self.classes: list[Ref] = []
        self.languages = self.add("PRESENT_TRANSLATIONS(('en','de'))")
        self.supplier = self.add("SUPPLIER_BSU('0999/1///BENCH',*)")
        organisation = self.add("ORGANIZATION($,'Benchmark','')")
        address = self.add("ADDRESS($,$,$,$,'Nowhere',$,$,$,$,$,$,$)")
        self.add(f"SUPPLIER_ELEMENT({self.supplier},{self.dates()},'001',{organisation},{address})")

    def add(self, instance: str) -> Ref:
        self.count += 1
        self.out.write(f"#{self.count}={instance};\n")
        return Ref(f"#{self.count}")

    def dates(self) -> Ref:
        day = "01-03-2021" if self.faulty else "2021-03-01"
        return self.add(f"DATES('{day}','{day}','{day}')")

    def words(self, entity: str, count: int, last: str) -> Ref:
        picks = self.random.choices(range(len(ENGLISH)), k=count)
        english, german = (" ".join([*(words[pick] for pick in picks), last]) for words in (ENGLISH, GERMAN))
        return self.add(f"TRANSLATED_{entity}(('{english}','{german}'),{self.languages})")

    def names(self, count: int, code: str, short_name: str = "$") -> Ref:
        return self.add(f"ITEM_NAMES({self.words('LABEL', count, code)},(),{short_name},{self.languages},$)")

    def description(self, bsu: Ref, code: str) -> str:
        """The parameters with which classes and properties begin."""
        self.elements += 1
        names = self.names(3, code, self.words("LABEL", 0, code))
        definition = self.words("TEXT", 12, "anew" if self.reworded and self.elements % 100 == 0 else "etc.")
        return f"{bsu},{self.dates()},'001',{names},{definition},$,$,$"

    def class_bsus(self, count: int) -> list[Ref]:
        self.classes = [self.add(f"CLASS_BSU('K{number:06}','001',{self.supplier})") for number in range(count)]
        return self.classes

    def item_class(self, number: int, parent: str, properties: Iterable[Ref] = ()) -> None:
        description = self.description(self.classes[number], f"K{number:06}")
        self.add(f"COMPONENT_CLASS({description},{parent},{listed(properties)},(),$,(),(),$)")

    def coded(self, count: int) -> Ref:
        values = [self.add(f"DIC_VALUE(VALUE_CODE_TYPE('W{number}'),{self.names(2, str(number))},$)")
                  for number in range(count)]
        domain = self.add(f"VALUE_DOMAIN({listed(values)},$,{self.languages},())")
        return self.add(f"NON_QUANTITATIVE_CODE_TYPE('X..8',{domain})")

    def text(self) -> Ref:
        return self.add("STRING_TYPE('M..30')")

    def measure(self) -> Ref:
        unit = self.add(f"SI_UNIT(*,{self.random.choice(UNITS)})")
        return self.add(f"REAL_MEASURE_TYPE('NR2..4.3',{self.add(f'DIC_UNIT({unit},$)')})")

    def property(self, scope: Ref, data_type: Ref, classification: str) -> Ref:
        code = f"Q{self.elements:06}"
        bsu = self.add(f"PROPERTY_BSU('{code}','001',{scope})")
        self.add(f"NON_DEPENDENT_P_DET({self.description(bsu, code)},$,(),$,'{classification}',{data_type},$)")
        return bsu

    def any_property(self, scope: Ref) -> Ref:
        kind = self.random.randrange(20)
        if kind < 5:
            return self.property(scope, self.coded(self.random.randint(2, 14)), "A56")
        if kind < 9:
            return self.property(scope, self.text(), "A62")
        measure = self.measure()
        return self.property(scope, self.add(f"LEVEL_TYPE((.MIN.,.MAX.),{measure})") if kind < 11 else measure, "T03")


@contextmanager
def writing(path: Path, reworded: bool = False, faulty: bool = False) -> Iterator[Writer]:
    unfinished = path.with_suffix(".part")
    with unfinished.open("w", encoding="ascii", newline="\n") as out:
        out.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Benchmark'),'2;1');\n"
                  "FILE_NAME('','2021-03-01T00:00:00',(''),(''),'','','');\n"
                  "FILE_SCHEMA(('ISO13584_25_IEC61360_5_LIBRARY_IMPLICIT_SCHEMA'));\nENDSEC;\nDATA;\n")
        writer = Writer(out, reworded, faulty)
        yield writer
        model = writer.add("LIBRARY_IIM_IDENTIFICATION($,'IS','ISO13584_25_IEC61360_5',2003,'6',$,())")
        writer.add(f"LIBRARY($,$,$,$,(),{writer.supplier},{model},(),(),({writer.supplier}),"
                   f"{listed(writer.classes)},(),{writer.names(0, 'Benchmark')},$,$,())")
        out.write("ENDSEC;\nEND-ISO-10303-21;\n")
    unfinished.replace(path)


def dictionary(path: Path, classes: int = 50_000, reworded: bool = False, faulty: bool = False) -> None:
    """Shaped like ECLASS: segments, two levels of groups, and leaves that list 20 properties each."""
    with writing(path, reworded, faulty) as writer:
        bsus = writer.class_bsus(classes)
        segments = min(40, classes // 100)
        common = [writer.any_property(bsus[0]) for _ in range(classes * 6 // 100)]
        own = {segment: [writer.any_property(bsus[segment]) for _ in range(classes * 54 // 100 // segments)]
               for segment in range(1, segments + 1)}
        writer.item_class(0, "$")
        segment_of = {}
        above = range(1)
        for end in (segments + 1, classes // 50 + 1, classes * 4 // 25, classes):
            level = range(above.stop, end)
            for number in level:
                parent = writer.random.choice(above)
                segment = segment_of[number] = segment_of[parent] if parent else number
                is_leaf = end == classes
                properties = writer.random.sample(common, 5) + writer.random.sample(own[segment], 15) if is_leaf else []
                writer.item_class(number, bsus[parent], properties)
            above = level


def catalogue(path: Path, parts: int = 100_000) -> None:
    with writing(path) as writer:
        (bsu,) = writer.class_bsus(1)
        key, choice = writer.property(bsu, writer.text(), "A51"), writer.property(bsu, writer.coded(4), "A57")
        sizes = [writer.property(bsu, writer.measure(), "T03") for _ in range(10)]
        writer.item_class(0, "$", [key, choice, *sizes])
        population = []
        for number in range(parts):
            values = [f"STRING_VALUE('T{number:08}'),{key}", f"STRING_VALUE('W{writer.random.randrange(4)}'),{choice}",
                      *(f"REAL_VALUE({writer.random.uniform(1, 999):.2f}),{size}" for size in sizes)]
            refs = [writer.add(f"PROPERTY_VALUE({value})") for value in values]
            population.append(writer.add(f"LIB_COMPONENT_INSTANCE({bsu},{listed(refs)},(),$,$,$,$,.F.,$)"))
        writer.add(f"EXPLICIT_ITEM_CLASS_EXTENSION({bsu},(),(),(),'001','001',(),(),({key}),{listed(population)},"
                   ".T.,$,$,(),$,(),())")


def chain(path: Path) -> None:
    with writing(path) as writer:
        bsus = writer.class_bsus(10_000)
        for number, bsu in enumerate(bsus):
            writer.item_class(number, bsus[number - 1] if number else "$", [writer.any_property(bsu)])


def siblings(path: Path) -> None:
    with writing(path) as writer:
        bsus = writer.class_bsus(50_001)
        shared = writer.any_property(bsus[0])
        writer.item_class(0, "$")
        for number in range(1, len(bsus)):
            writer.item_class(number, bsus[0], [shared])


def root_properties(path: Path) -> None:
    with writing(path) as writer:
        bsus = writer.class_bsus(1_000)
        writer.item_class(0, "$", [writer.any_property(bsus[0]) for _ in range(30_000)])
        for number in range(1, len(bsus)):
            writer.item_class(number, bsus[number // 10])


def long_list(path: Path) -> None:
    with writing(path) as writer:
        (bsu,) = writer.class_bsus(1)
        writer.item_class(0, "$", [writer.property(bsu, writer.coded(100_000), "A56")])


INPUTS: dict[str, Callable[[Path], None]] = {
    "small": partial(dictionary, classes=1_000),
    "dictionary": dictionary,
    "reworded": partial(dictionary, reworded=True),
    "catalogue": catalogue,
    "one-part": partial(catalogue, parts=1),
    "dictionary-x10": partial(dictionary, classes=500_000),
    "catalogue-x10": partial(catalogue, parts=1_000_000),
    "chain": chain,
    "siblings": siblings,
    "root-properties": root_properties,
    "long-list": long_list,
    "faulty": partial(dictionary, faulty=True),
}
