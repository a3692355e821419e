"""What keeps the source easy to enter."""

from graphlib import TopologicalSorter

import grimp


def test_no_files_import_each_other_in_a_circle():
    """Late imports count, and so do those that only the type checker sees."""
    graph = grimp.build_graph("camdemo", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    from_the_bottom = list(TopologicalSorter(imports).static_order())
    assert from_the_bottom.index("camdemo.cameras.quat") < from_the_bottom.index("camdemo.cli")
