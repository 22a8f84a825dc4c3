# Writes the graphs in this folder. Run it from here: Rscript make.R (needs the sna package).

write_gexf <- function(file, creator, description, direction, nodes, ties, attributes = NULL) {
  spells <- tapply(ties$time, list(ties$source, ties$target), function(times) {
    paste0('<spell timestamp="', sort(times), '"/>', collapse = "")
  })
  pairs <- which(!is.na(spells), arr.ind = TRUE)
  pairs <- pairs[order(pairs[, 1], pairs[, 2]), ]
  writeLines(c(
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gexf xmlns="http://gexf.net/1.3" version="1.3">',
    sprintf("  <meta><creator>%s</creator><description>%s</description></meta>", creator, description),
    sprintf('  <graph mode="dynamic" defaultedgetype="%s" timeformat="double" timerepresentation="timestamp">', direction),
    attributes,
    "    <nodes>", paste0("      ", nodes), "    </nodes>",
    "    <edges>",
    sprintf('      <edge source="%s" target="%s"><spells>%s</spells></edge>',
            rownames(spells)[pairs[, 1]], colnames(spells)[pairs[, 2]], spells[pairs]),
    "    </edges>", "  </graph>", "</gexf>"), file)
}

data(coleman, package = "sna")
named <- which(coleman == 1, arr.ind = TRUE)
write_gexf("coleman.gexf", "James S. Coleman (1964), by way of the R package sna",
           "Friendship among 73 high-school boys in fall 1957 and spring 1958", "directed",
           sprintf('<node id="%d" label="%d"/>', 1:73, 1:73),
           data.frame(source = named[, 2], target = named[, 3], time = c(1957, 1958)[named[, 1]]))

# Three sides of 20. In each of four years, three nodes go over to the next side and stay there.
set.seed(1)
years <- 2019:2024
sides <- c("north", "east", "west")
side <- matrix(rep(1:3, each = 20), 60, length(years))
movers <- list(`2` = 1:3, `3` = 21:23, `4` = 4:6, `5` = 41:43)
for (when in names(movers)) {
  later <- as.integer(when):length(years)
  side[movers[[when]], later] <- side[movers[[when]], later] %% 3 + 1
}
ids <- sprintf("n%02d", 1:60)
pairs <- t(combn(60, 2))
ties <- do.call(rbind, lapply(seq_along(years), function(year) {
  tied <- runif(nrow(pairs)) < ifelse(side[pairs[, 1], year] == side[pairs[, 2], year], 0.4, 0.015)
  data.frame(source = ids[pairs[tied, 1]], target = ids[pairs[tied, 2]], time = years[year])
}))
values <- apply(side, 1, function(path) {
  paste0('<attvalue for="side" value="', sides[path], '" timestamp="', years, '"/>', collapse = "")
})
write_gexf("changing-sides.gexf", "DIM3 for Gephi", "Three planted communities, between which 12 of 60 nodes move",
           "undirected", sprintf('<node id="%s" label="%s"><attvalues>%s</attvalues></node>', ids, ids, values), ties,
           '    <attributes class="node" mode="dynamic"><attribute id="side" title="side" type="string"/></attributes>')
write.csv(data.frame(Source = ties$source, Target = ties$target, Type = "Undirected", Timestamp = ties$time),
          "changing-sides.csv", row.names = FALSE, quote = FALSE)
write.csv(data.frame(Id = ids, Label = paste("Member", 1:60), Branch = c("North", "East", "West")[side[, 1]]),
          "changing-sides-nodes.csv", row.names = FALSE, quote = FALSE)
