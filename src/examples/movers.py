"""Lists the nodes that change community, and forecasts a tie, by calling DIM3 through JPype.

Arguments: GRAPH JAR...  The jars are the Gephi Toolkit's and DIM3's, and with Debian's JPype also
/usr/share/java/org.jpype.jar.
"""

import sys

import jpype
import jpype.imports

graph_file, *jars = sys.argv[1:]
jpype.startJVM("-Djava.awt.headless=true", classpath=jars, convertStrings=True)

from java.io import File
from org.dim3.core import Settings
from org.dim3.gephi import Dim3
from org.gephi.graph.api import GraphController
from org.gephi.io.importer.api import ImportController
from org.gephi.io.processor.plugin import DefaultProcessor
from org.gephi.project.api import ProjectController
from org.openide.util import Lookup

services = Lookup.getDefault()
workspace = services.lookup(ProjectController).openNewWorkspace()
importer = services.lookup(ImportController)
importer.process(importer.importFile(File(graph_file)), DefaultProcessor(), workspace)

result = Dim3.of(services.lookup(GraphController).getGraphModel()).run(Settings.defaults().withSeed(1))
nodes = list(result.nodes())
print(f"{len(nodes)} nodes in {result.communityCount()} communities")

for node in nodes:
    if result.switches(node) > 0:
        memberships = (result.membership(node, snapshot.number()) for snapshot in result.snapshots())
        path = (str(each.get().community()) if each.isPresent() else "absent" for each in memberships)
        print(f"{node}: {' -> '.join(path)}")

first, *others = nodes
ahead = len(result.snapshots()) + 1
probability, partner = max((result.tieProbability(first, other, ahead), other) for other in others)
print(f"Next, {first} is likeliest to tie to {partner}: {probability:.2f}")
