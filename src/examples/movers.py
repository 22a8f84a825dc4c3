"""Lists the likely moves between communities, and forecasts a tie, by calling DIM3 through JPype.

Arguments: GRAPH JAR...  The jars are the Gephi Toolkit's and DIM3's, and with Debian's JPype also
/usr/share/java/org.jpype.jar.
"""

import sys

import jpype
import jpype.imports

graph_file, *jars = sys.argv[1:]
jpype.startJVM("-Djava.awt.headless=true", classpath=jars, convertStrings=True)

from java.nio.file import Paths
from org.dim3.gephi import Dataset

result = Dataset.read(Paths.get(graph_file)).fit().result()
nodes = list(result.nodes())
print(f"{len(nodes)} nodes in {result.communityCount()} communities: {result.assessment().outcome()}")

for move in result.moves():
    # JPype adds an underscore to a name that Python reserves.
    print(f"{move.node()}: {move.from_()} -> {move.to()} in snapshot {move.snapshot()} ({move.probability():.2f})")

first, *others = nodes
ahead = len(result.snapshots()) + 1
probability, partner = max((result.tieProbability(first, other, ahead), other) for other in others)
print(f"Next, {first} is likeliest to tie to {partner}: {probability:.2f}")
