# Counts the members of each community in the first snapshot, from what dim3 export wrote. Arguments: GRAPHML CSV.
files <- commandArgs(trailingOnly = TRUE)

graph <- igraph::read_graph(files[1], format = "graphml")
cat("igraph:", table(igraph::V(graph)$dim3_community_1), "\n")

# Ids are text, and one of them may be "NA".
nodes <- read.csv(files[2], colClasses = c(node = "character"), na.strings = "", encoding = "UTF-8")
cat("read.csv:", table(nodes$dim3_community_1), "\n")
