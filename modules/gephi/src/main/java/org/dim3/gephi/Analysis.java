package org.dim3.gephi;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.CommunityProfile;
import org.dim3.core.Progress;
import org.dim3.core.Result;
import org.dim3.internal.gephi.files.Export;
import org.dim3.internal.gephi.files.Findings;
import org.dim3.internal.gephi.files.FitFolder;
import org.dim3.internal.gephi.files.Fitted;
import org.dim3.internal.gephi.files.ProfileView;
import org.dim3.internal.model.api.FitResult;
import org.dim3.internal.output.compare.Matching;
import org.dim3.internal.output.narrative.Methods;

/**
 * A finished fit with the names and colours of its communities, and the ways to hand it on. Immutable.
 *
 * <p>It comes from {@link Dataset#fit()}, from {@link Dim3#analysis()} or from {@link #open}. Communities are numbered
 * from 1. A file that cannot be read or written throws {@link InputException}.
 */
public final class Analysis {
    final Fitted fitted;

    Analysis(Fitted fitted) {
        this.fitted = fitted;
    }

    /**
     * Opens the folder of a fit of any release, with the names and colours that its {@code profiles.csv} has now. It has
     * no tie probabilities. A folder of tables only, or from before release 1.2.0, cannot be {@link #write written} again.
     */
    public static Analysis open(Path folder) {
        return new Analysis(FitFolder.read(folder));
    }

    /** Returns what the fit found. */
    public Result result() {
        return new FitResult(fitted.shown().fit());
    }

    /** Returns the name and the portrait of each major community, in order. */
    public List<CommunityProfile> profiles() {
        return IntStream.range(0, fitted.shown().legend().majorCount())
                .mapToObj(community -> new ProfileView(fitted.shown(), community))
                .collect(Collectors.toUnmodifiableList());
    }

    /** Returns the few lines that {@code dim3 fit} prints. */
    public List<String> findings() {
        return Findings.of(fitted.shown());
    }

    /** Returns a paragraph on what was run, for a paper's Methods section. */
    public String methods() {
        return Methods.paragraph(fitted.shown().fit());
    }

    /**
     * Returns what this shares with a fit that has any seed, sampler or window. Nodes are matched by id, and snapshots by
     * time. Throws {@link InputException} if the two have no node in common at any time.
     */
    public Comparison compareWith(Analysis other) {
        return new Comparison(new Matching(fitted.shown(), other.fitted.shown()));
    }

    /** Returns sentences on what writing kept, or could not keep, of the earlier fit in the same folder. */
    public List<String> notes() {
        return fitted.notes();
    }

    /** Returns a copy in which a community has this name. A blank name brings back the default. */
    public Analysis withName(int community, String name) {
        return new Analysis(fitted.showing(fitted.shown().withName(index(community), name)));
    }

    /** Returns a copy in which a community has this colour. */
    public Analysis withColour(int community, Color colour) {
        return new Analysis(fitted.showing(fitted.shown().withRgb(index(community), colour.getRGB())));
    }

    /**
     * Writes the tables, the report and the explorer, and {@code graph.gexf} if this came from a {@link Dataset}. They
     * replace an earlier fit's files, all or none. What the user has edited there passes to the communities that match.
     *
     * @return the analysis as it was written
     */
    public Analysis write(Path folder) {
        try (FitFolder target = FitFolder.lock(folder, fitted.paths(), fitted.tablesOnly())) {
            return new Analysis(target.write(fitted, Progress.NONE));
        }
    }

    /** Writes one {@code .graphml} or {@code .csv} file with plain columns, which other tools can read. */
    public void export(Path file) {
        Export.write(fitted, file);
    }

    private int index(int community) {
        return FitResult.index(
                "community", community, fitted.shown().fit().memberships().communityCount());
    }
}
