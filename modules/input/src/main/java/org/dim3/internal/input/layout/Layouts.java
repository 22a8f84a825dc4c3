package org.dim3.internal.input.layout;

import java.io.IOException;
import java.util.List;
import org.dim3.core.Settings;
import org.dim3.internal.input.cells.HeaderNames;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.jspecify.annotations.Nullable;

/** Tells which shape a table has. */
public final class Layouts {
    /** Returns null if the table has another shape. */
    private interface Shape {
        @Nullable
        TieTable recognise(Sheet sheet, Sample sample, Settings settings) throws IOException;
    }

    /** Those that announce themselves come first. A table that is none of these is a plain edge list. */
    private static final List<Shape> SHAPES = List.of(
            (sheet, sample, settings) -> MatrixMarket.recognise(sheet, sample, settings),
            (sheet, sample, settings) -> Konect.recognise(sheet, sample),
            (sheet, sample, settings) -> PeriodColumns.recognise(sample, settings),
            (sheet, sample, settings) -> namesNodes(settings) ? null : Matrix.recognise(sheet, sample, settings),
            (sheet, sample, settings) -> NumberedColumns.recognise(sample, settings),
            (sheet, sample, settings) ->
                    namesNodes(settings) ? null : AdjacencyList.recognise(sheet, sample, settings));

    private Layouts() {}

    public static TieTable of(Sheet sheet, Sample sample, Settings settings) throws IOException {
        TieTable special = special(sheet, sample, settings);
        return special != null ? special : PlainList.of(sheet.name(), sample, settings);
    }

    /** Returns null for a plain edge list, and for a table that holds no ties at all. */
    public static @Nullable TieTable special(Sheet sheet, Sample sample, Settings settings) throws IOException {
        for (Shape shape : sample.rows().isEmpty() ? List.<Shape>of() : SHAPES) {
            TieTable layout = shape.recognise(sheet, sample, settings);
            if (layout != null) {
                return layout;
            }
        }
        return null;
    }

    /** Naming columns of the file itself says that it is no matrix. */
    private static boolean namesNodes(Settings settings) {
        return !(settings.sourceColumn() + settings.targetColumn() + settings.together())
                .matches("(?i)\\s*(source|target|\\s)*");
    }

    /** Whether a row has the columns of nodes that the settings name. Numbers are positions, and name nothing. */
    public static boolean isNamedHeader(List<String> names, Settings settings) {
        List<String> asked = settings.together().isBlank()
                ? List.of(settings.sourceColumn(), settings.targetColumn())
                : List.of(settings.together());
        return asked.stream().allMatch(name -> !name.strip().matches("[0-9]*") && HeaderNames.find(names, name) >= 0);
    }
}
