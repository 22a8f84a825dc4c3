package org.dim3.internal.output.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dim3.core.Structure;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.output.canvas.Figures;

/** What every front end says of a result besides its verdict: how the network was taken, and what else to try. */
public final class Remarks {
    /** Roles have more parameters, and gain a few percent on most real networks. The report lists those too. */
    private static final double FAR_MORE = 1.25;

    private Remarks() {}

    public static String title(Presentation shown) {
        String count = shown.legend().count();
        return (shown.fit().run().has(Run.Trait.DESCRIPTIVE) ? "A descriptive division: " + count : count) + " among "
                + Figures.count(shown.fit().network().nodeCount(), "node");
    }

    /** The first file that was read, to tell one result's pages from another's; empty for a graph that was open in Gephi. */
    public static String source(Fit fit) {
        return fit.network().files().stream()
                .findFirst()
                .map(file -> Figures.label(file.name()))
                .orElse("");
    }

    public static List<String> of(Fit fit) {
        List<String> remarks = new ArrayList<>();
        if (fit.run().has(Run.Trait.WEIGHTS)) {
            remarks.add("The weights of the ties were used.");
        } else if (fit.network().hasWeights()) {
            remarks.add("The weights of the ties were not used, only who is tied to whom.");
        }
        if (fit.run().has(Run.Trait.TWO_MODE)) {
            remarks.add("The network has two kinds of node, such as people and events, and was modelled as such.");
        }
        List<String> used = usedAttributes(fit);
        if (!used.isEmpty()) {
            remarks.add(Figures.series(used) + " counted as evidence, so a match with the communities is no finding.");
        }
        return remarks;
    }

    /** The attributes that counted as evidence, each in quotes. */
    public static List<String> usedAttributes(Fit fit) {
        return fit.network().knowledge().covariates().stream()
                .map(each -> '"' + Figures.label(each.name()) + '"')
                .collect(Collectors.toList());
    }

    /** Whether the evidence showed no structure, so that a descriptive division is all that can be had. */
    public static boolean offersDescriptive(Fit fit) {
        return !fit.settings().descriptive() && Verdict.of(fit).status() == Verdict.Status.NO_STRUCTURE;
    }

    /** Whether a division into roles had far more evidence than the communities that were chosen. */
    public static boolean offersRoles(Fit fit) {
        List<Candidate> candidates = fit.run().candidates();
        double chosen = candidates.stream()
                .filter(Candidate::chosen)
                .mapToDouble(Candidate::logEvidence)
                .max()
                .orElse(0);
        return fit.run().structure() != Structure.ROLES
                && candidates.stream()
                        .anyMatch(each -> each.structure() == Structure.ROLES
                                && each.communities() > 1
                                && each.logEvidence() > FAR_MORE * Math.max(0, chosen));
    }

    /** That offer in words, for where there can be no button. */
    public static Optional<String> rolesOffer(Fit fit) {
        return Optional.of(
                        "Grouping the nodes by whom they tie to (roles, such as hubs and their audience) explains the ties better. --structure roles shows that instead.")
                .filter(words -> offersRoles(fit));
    }
}
