package org.dim3.internal.model.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dim3.core.Level;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;

/**
 * A run judged in plain words. Whether the colours can be trusted is one question, and whether the traces can be quoted
 * is another: a default run stops as soon as the first is answered, usually long before the second.
 */
public final class Verdict {
    /** A main community is called clear from this certainty. */
    public static final double CLEAR = 0.8;

    private static final double LEAST_AGREEMENT = 0.9;
    /** The colours are called clear if this share of the main communities is. */
    private static final double CLEAR_SHARE = 0.8;
    /** In fewer sweeps a chain has hardly left its start, so single nodes look surer than they are. */
    private static final int LEAST_SWEEPS = 20;

    private final Fit fit;
    private final Run run;
    private final Diagnostics diagnostics;
    private final double clearShare;
    /** A huge community can be certain while all the others are not. */
    private final boolean coloursClear;

    private final Status status;

    private Verdict(Fit fit) {
        this.fit = fit;
        run = fit.run();
        diagnostics = Diagnostics.of(fit.trace());
        clearShare = clearShareFrom(0);
        coloursClear = clearShare >= CLEAR_SHARE && clearShareFrom(1) >= 0.5;
        status = judge();
    }

    public static Verdict of(Fit fit) {
        return new Verdict(fit);
    }

    public Status status() {
        return status;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    /** The answer to "can I trust the colours?" in one short sentence. */
    public String headline() {
        return status.headline;
    }

    /** The grounds for the headline. */
    public String reason() {
        if (status == Status.NO_STRUCTURE) {
            return "No division of the nodes explains the ties better than chance and comes back in other runs, so all nodes"
                    + (hasMinors() ? " of the largest piece" : "") + " are in one community.";
        }
        if (status == Status.SMALL_PIECES) {
            return "No piece of the graph is large enough to model, so each is a community of its own.";
        }
        if (status == Status.SEPARATE_PIECES) {
            return "No tie joins the pieces, and most nodes are in pieces whose own ties show no groups.";
        }
        if (status == Status.DESCRIPTIVE) {
            return "No division explains the ties better than chance. This one has the highest modularity found, and random"
                    + " ties would give one much like it.";
        }
        if (status == Status.ONE_REQUESTED) {
            return "The number of communities was set to 1.";
        }
        if (status == Status.UNSUPPORTED) {
            return "The best such division explains the ties less well than no division at all.";
        }
        return stopReason() + " " + agreement() + " A node's main community is clear (at least " + percent(CLEAR)
                + " certain) in " + percent(clearShare) + " of cases." + movers();
    }

    /** What to do about it, and the settings that are known to be worth a try. */
    public String advice() {
        return Stream.concat(Stream.of(remedy()), Suggestions.of(fit, status).stream())
                .collect(Collectors.joining(" "));
    }

    private String remedy() {
        switch (status) {
            case NO_STRUCTURE:
                return "To colour the graph all the same, ask for a descriptive division (--descriptive, or Divide anyway in Gephi)."
                        + " If you expected groups, check that the ties were read as you meant.";
            case SMALL_PIECES:
            case SEPARATE_PIECES:
                return "If you expected a connected network, check that the ties were read as you meant.";
            case DESCRIPTIVE:
                return "Use the colours to lay the graph out, not as a finding.";
            case ONE_REQUESTED:
            case UNSUPPORTED:
                return "Leave the number of communities unset to let the data decide.";
            case CHAINS_DISAGREE:
                return "More than one division fits this network. Rely on the nodes with a high certainty: another run (--seed)"
                        + " will place those alike.";
            case UNSETTLED:
                return "The broad picture is usable. Before you rely on single nodes, run longer " + sweepsOption(4)
                        + ".";
            case UNCHECKED:
                return "Leave the sweeps and chains unset, so that the run goes on until the result has settled.";
            case UNCERTAIN:
                return "Read the membership weights and the certainty, not the main colour alone.";
            case MOVERS_IN_DOUBT:
                return "Rely on the listed movers only. Other changes of colour may not come back in another run.";
            default:
                return fit.network().provenance().warnings().isEmpty()
                        ? "You can use the colours as they are."
                        : "Check the warnings about the input. If it was read as you meant, you can use the colours.";
        }
    }

    /** Why sampling stopped. */
    public String stopReason() {
        String sweeps = run.sweeps() + (run.sweeps() == 1 ? " sweep" : " sweeps");
        switch (run.stop()) {
            case SETTLED:
                return "The run stopped after " + sweeps + " because the memberships had settled.";
            case LIMIT:
                return "The run stopped at its limit of " + sweeps + ", while some memberships were still changing.";
            default:
                return "The run stopped after the " + sweeps + " that you asked for.";
        }
    }

    /** The answer to "can I quote the traced quantities?". */
    public String traces() {
        if (!diagnostics.testable()) {
            return "Too few sweeps were kept to test the traces. To quote a traced value, run longer "
                    + sweepsOption(Math.max(4, 2000.0 / Math.max(1, run.sweeps()))) + ".";
        }
        if (diagnostics.converged()) {
            return "The traces pass the usual checks (R-hat at most " + Convergence.HIGHEST_RHAT + " and "
                    + Convergence.LEAST_EFFECTIVE_DRAWS + " effective draws), so their values can be quoted.";
        }
        double fewest = diagnostics.quantities().stream()
                .flatMapToDouble(quantity -> quantity.bulkSize().stream())
                .min()
                .orElse(1);
        return (run.stop() != Run.Stop.SETTLED
                        ? "The traces have not converged far enough"
                        : "A default run is sized for the colours, and this one is too short")
                + " to quote the likelihood or the hyperparameters. If you need those, run longer "
                + sweepsOption(Math.max(2, Convergence.LEAST_EFFECTIVE_DRAWS / fewest)) + " and check again.";
    }

    /** What else limits the result. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!fit.network().provenance().timed()) {
            notes.add("The input has no time, so it is one snapshot and nothing can change. If a column holds the"
                    + " time, name it (--time-column, or the time setting in Gephi).");
        } else if (fit.network().snapshotCount() == 1) {
            notes.add("All ties fall in one snapshot, so nothing can change.");
        }
        if (run.has(Run.Trait.PIECES_ONLY)) {
            notes.add("The communities are the graph's separate pieces. The ties show no groups inside any of them.");
        }
        boolean otherLevel = run.candidates().stream().anyMatch(other -> other.level() == Level.AUTO);
        if (fit.settings().level() != Level.AUTO && fit.settings().communities() == 0 && !otherLevel) {
            notes.add("The ties show no " + (fit.settings().level() == Level.FINE ? "finer" : "coarser")
                    + " level, so these are the communities of the automatic one.");
        }
        if (run.has(Run.Trait.CAPPED)) {
            notes.add(
                    "The search reached the most communities that it can hold in one piece, so some may hide smaller ones.");
        }
        return notes;
    }

    private Status judge() {
        int majors = fit.memberships().majorCount();
        if (majors < 2) {
            return fit.settings().communities() == 1
                    ? Status.ONE_REQUESTED
                    : majors == 0 ? Status.SMALL_PIECES : Status.NO_STRUCTURE;
        }
        if (run.has(Run.Trait.DESCRIPTIVE)) {
            return Status.DESCRIPTIVE;
        }
        if (fit.settings().communities() == 0 && run.has(Run.Trait.MOSTLY_UNDIVIDED)) {
            return Status.SEPARATE_PIECES;
        }
        if (fit.settings().communities() > 1
                && run.candidates().stream().anyMatch(each -> each.chosen() && each.logEvidence() < 0)) {
            return Status.UNSUPPORTED;
        }
        if (run.chainsPooled() < run.chains() || (!coloursClear && run.agreement() < LEAST_AGREEMENT)) {
            return Status.CHAINS_DISAGREE;
        }
        if (run.stop() == Run.Stop.LIMIT) {
            return Status.UNSETTLED;
        }
        boolean cutShort = run.stop() == Run.Stop.REQUESTED && run.sweeps() < LEAST_SWEEPS;
        if (run.chains() == 1 || (cutShort && !diagnostics.converged())) {
            return Status.UNCHECKED;
        }
        if (!coloursClear) {
            return Status.UNCERTAIN;
        }
        // The movers are held to the same share. One more is allowed, so that a lone doubtful node raises no alarm.
        int changing = fit.story().movers().size() + fit.story().doubtfulMovers();
        return fit.story().movers().size() + 1 < CLEAR_SHARE * changing ? Status.MOVERS_IN_DOUBT : Status.STABLE;
    }

    /** Among the major communities from this one on. */
    private double clearShareFrom(int community) {
        Memberships memberships = fit.memberships();
        return IntStream.range(0, memberships.slots().size())
                .filter(slot -> memberships.main(slot) >= community && !memberships.isMinor(memberships.main(slot)))
                .map(slot -> memberships.certainty(slot) >= CLEAR ? 1 : 0)
                .average()
                .orElse(1);
    }

    private boolean hasMinors() {
        return fit.memberships().communityCount() > fit.memberships().majorCount();
    }

    private String movers() {
        int likely = fit.story().movers().size();
        int changing = likely + fit.story().doubtfulMovers();
        return changing == likely
                ? ""
                : " Of " + changing + (changing == 1 ? " node that changes" : " nodes that change") + " colour, "
                        + likely + (likely == 1 ? " is" : " are") + " likely to have changed sides.";
    }

    private String agreement() {
        if (run.chains() == 1) {
            return "It had one chain, so there was no other to compare with.";
        }
        String sentence = "Its " + run.chains() + " chains (repeats of the run) agree on "
                + (run.agreement() < 1 ? "at least " + percent(run.agreement()) + " of the nodes." : "every node.");
        int left = run.chains() - run.chainsPooled();
        return left == 0
                ? sentence
                : sentence + " " + left + " of them found another division and " + (left == 1 ? "is" : "are")
                        + " left out of the result.";
    }

    /** Names a round number of sweeps, at least this many times the present one. */
    private String sweepsOption(double factor) {
        double wanted = Math.min(1e9, Math.max(100, factor * run.sweeps()));
        double unit = Math.pow(10, Math.floor(Math.log10(wanted)));
        return String.format(
                Locale.ROOT, "(--sweeps %.0f, or Sweeps under Advanced in Gephi)", Math.ceil(wanted / unit) * unit);
    }

    /** Rounds down, so that 100% means all. */
    private static String percent(double share) {
        return (int) (100 * share + 1e-9) + "%";
    }

    /** How far the colours can be trusted. summary.json stores the names. */
    public enum Status {
        STABLE("The run reached a clear result.", false),
        NO_STRUCTURE("The network shows no structure: one community was found.", false),
        ONE_REQUESTED("All nodes are in one community, as you asked.", false),
        UNSUPPORTED("The data do not support the number of communities that you asked for.", true),
        CHAINS_DISAGREE(
                "The colours are in doubt: repeated searches disagree, so this is one reading among several.", true),
        UNSETTLED("The result had not quite settled.", true),
        UNCHECKED("The run was too short, or had too few chains, to check the communities.", true),
        UNCERTAIN("The colours are in doubt: many nodes have no clear main community.", true),
        MOVERS_IN_DOUBT("The colours are clear, but who changed sides is in doubt.", true),
        DESCRIPTIVE("These colours only describe the ties: the evidence shows no communities.", true),
        SMALL_PIECES("The network is only small separate groups.", false),
        SEPARATE_PIECES("The colours mostly show separate pieces of the graph, not groups inside them.", true);

        private final String headline;
        private final boolean caution;

        Status(String headline, boolean caution) {
            this.headline = headline;
            this.caution = caution;
        }

        /** Whether the user should read the advice before using the colours. */
        public boolean needsCaution() {
            return caution;
        }
    }
}
