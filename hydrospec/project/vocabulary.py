"""The words by which a table or a workbook may name a component's inputs."""

from hydrospec.packs.model import Component
from hydrospec.readers.table_columns import Vocabulary


def vocabulary_of(component: Component) -> Vocabulary:
    titles = {name: (each.title, *each.former_titles) for name, each in component.inputs.items()}
    return Vocabulary(list(titles), titles, component.gained_inputs)
