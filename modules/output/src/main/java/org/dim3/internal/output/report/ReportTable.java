package org.dim3.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.internal.output.canvas.Figures;
import org.dim3.internal.output.names.Legend;

/** A table of plain text, filled cell by cell. A row ends when it has a cell for each header. */
final class ReportTable {
    private final List<String> headers;
    private final List<Cell> cells = new ArrayList<>();
    private String rest = "";

    ReportTable(String... headers) {
        this.headers = List.of(headers);
    }

    /** Names the file that has every row, for when the page cannot. */
    ReportTable wholeIn(String file) {
        rest = " All are in " + file + ".";
        return this;
    }

    /** Gives the last cell a {@link Link}. */
    ReportTable linked(String link) {
        cells.get(cells.size() - 1).link = link;
        return this;
    }

    ReportTable text(String text) {
        return add(new Cell(text, false, -1));
    }

    ReportTable number(String text) {
        return add(new Cell(text, true, -1));
    }

    /** Adds a community's name beside its colour. */
    ReportTable community(Legend legend, int community) {
        return community < 0
                ? text("")
                : swatch(legend.shortName(community), legend.rgb(community)).linked(Link.toCommunity(community));
    }

    ReportTable swatch(String text, int rgb) {
        return add(new Cell(text, false, rgb));
    }

    /** Each is aligned like the first cell under it. */
    List<Cell> header() {
        List<Cell> header = new ArrayList<>();
        for (String text : headers) {
            header.add(new Cell(text, !cells.isEmpty() && cells.get(header.size()).numeric, -1));
        }
        return header;
    }

    int rowCount() {
        return cells.size() / headers.size();
    }

    List<List<Cell>> rows(int most) {
        return IntStream.range(0, Math.min(most, rowCount()))
                .mapToObj(row -> cells.subList(row * headers.size(), (row + 1) * headers.size()))
                .collect(Collectors.toList());
    }

    /** What to say under a table of which only so many rows are shown. */
    Optional<String> omissions(int most) {
        return rowCount() <= most
                ? Optional.empty()
                : Optional.of("The first " + most + " of " + Figures.count(rowCount(), "row") + "." + rest);
    }

    private ReportTable add(Cell cell) {
        cells.add(cell);
        return this;
    }

    static final class Cell {
        final String text;
        final boolean numeric;
        /** The colour of the swatch before the text, or -1. */
        final int rgb;

        String link = "";

        Cell(String text, boolean numeric, int rgb) {
            this.text = text;
            this.numeric = numeric;
            this.rgb = rgb;
        }
    }
}
