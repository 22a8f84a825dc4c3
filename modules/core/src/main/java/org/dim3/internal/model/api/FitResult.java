package org.dim3.internal.model.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dim3.core.Assessment;
import org.dim3.core.CommunityEvent;
import org.dim3.core.GroupShift;
import org.dim3.core.HeldOutScore;
import org.dim3.core.InputException;
import org.dim3.core.Membership;
import org.dim3.core.NodeMove;
import org.dim3.core.Period;
import org.dim3.core.Result;
import org.dim3.core.Settings;
import org.dim3.core.Turn;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.Snapshot;

/** A fit as users see it: nodes by id, and snapshots and communities from 1. */
public final class FitResult implements Result {
    private final Fit fit;
    private final Network network;

    public FitResult(Fit fit) {
        this.fit = fit;
        network = fit.network();
    }

    /** Turns a number from 1 into an index from 0. */
    public static int index(String what, int number, int count) {
        if (number < 1 || number > count) {
            throw new InputException(
                    "There is no " + what + " " + number + ". The numbers run from 1 to " + count + ".");
        }
        return number - 1;
    }

    @Override
    public Settings settings() {
        return fit.settings();
    }

    @Override
    public List<String> nodes() {
        return IntStream.range(0, network.nodeCount()).mapToObj(network::id).collect(Collectors.toUnmodifiableList());
    }

    @Override
    public List<Period> snapshots() {
        return IntStream.range(0, network.snapshotCount())
                .mapToObj(snapshot -> new SnapshotPeriod(snapshot + 1, network.snapshot(snapshot)))
                .collect(Collectors.toUnmodifiableList());
    }

    @Override
    public OptionalInt snapshotAt(double time) {
        for (int snapshot = network.snapshotCount() - 1; snapshot >= 0; snapshot--) {
            Snapshot period = network.snapshot(snapshot);
            if (!network.provenance().timed()
                    || time == period.start()
                    || (time > period.start() && time < period.end())) {
                return OptionalInt.of(snapshot + 1);
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public int communityCount() {
        return fit.memberships().communityCount();
    }

    @Override
    public int majorCommunityCount() {
        return fit.memberships().majorCount();
    }

    @Override
    public Optional<Membership> membership(String node, int snapshot) {
        int slot = network.slots().of(node(node), index("snapshot", snapshot, network.snapshotCount()));
        return slot < 0 ? Optional.empty() : Optional.of(new SlotMembership(fit.memberships(), slot));
    }

    @Override
    public Optional<Membership> membershipAt(String node, double time) {
        node(node);
        OptionalInt snapshot = snapshotAt(time);
        return snapshot.isPresent() ? membership(node, snapshot.getAsInt()) : Optional.empty();
    }

    @Override
    public OptionalInt overallCommunity(String node) {
        int community = fit.memberships().overall(node(node));
        return community < 0 ? OptionalInt.empty() : OptionalInt.of(community + 1);
    }

    @Override
    public int switches(String node) {
        return fit.memberships().switches(node(node));
    }

    @Override
    public List<Turn> turningPoints() {
        return fit.story().turningPoints().stream()
                .map(StoryViews.TurnView::new)
                .collect(Collectors.toUnmodifiableList());
    }

    @Override
    public List<NodeMove> moves() {
        return fit.story().moves().stream()
                .map(move -> new StoryViews.MoveView(network, move))
                .collect(Collectors.toUnmodifiableList());
    }

    @Override
    public List<GroupShift> groupMoves() {
        return fit.story().groupMoves().stream()
                .map(move -> new StoryViews.GroupView(network, move))
                .collect(Collectors.toUnmodifiableList());
    }

    @Override
    public List<CommunityEvent> events() {
        return fit.story().events().stream().map(StoryViews.EventView::new).collect(Collectors.toUnmodifiableList());
    }

    @Override
    public List<Integer> unstructuredSnapshots() {
        return fit.story().unstructured().stream()
                .map(snapshot -> snapshot + 1)
                .collect(Collectors.toUnmodifiableList());
    }

    @Override
    public double compatibility(int from, int to) {
        return fit.compatibility()
                .probability(index("community", from, communityCount()), index("community", to, communityCount()));
    }

    @Override
    public double tieProbability(String source, String target, int snapshot) {
        int from = node(source);
        int to = node(target);
        int when = index("snapshot", snapshot, network.snapshotCount() + 1);
        return from == to ? 0 : fit.tieModel().probability(from, to, when);
    }

    @Override
    public Optional<HeldOutScore> heldOut() {
        return fit.predictions().map(Score::new);
    }

    @Override
    public String verdict() {
        Verdict verdict = Verdict.of(fit);
        return String.join(" ", verdict.headline(), verdict.reason(), verdict.advice())
                .strip();
    }

    @Override
    public Assessment assessment() {
        return new VerdictView(fit);
    }

    @Override
    public List<String> warnings() {
        return network.provenance().warnings();
    }

    @Override
    public String toString() {
        return "Result[nodes=" + network.nodeCount() + ", snapshots=" + network.snapshotCount() + ", communities="
                + communityCount() + "]";
    }

    private int node(String id) {
        int node = network.node(id);
        if (node < 0) {
            throw new InputException("The result has no node with the id '" + id + "'.");
        }
        return node;
    }

    private static final class SnapshotPeriod implements Period {
        private final int number;
        private final Snapshot snapshot;

        SnapshotPeriod(int number, Snapshot snapshot) {
            this.number = number;
            this.snapshot = snapshot;
        }

        @Override
        public int number() {
            return number;
        }

        @Override
        public double start() {
            return snapshot.start();
        }

        @Override
        public double end() {
            return snapshot.end();
        }

        @Override
        public String label() {
            return snapshot.label();
        }

        @Override
        public String toString() {
            return label();
        }
    }

    private static final class Score implements HeldOutScore {
        private final Predictions predictions;

        Score(Predictions predictions) {
            this.predictions = predictions;
        }

        @Override
        public int pairs() {
            return predictions.pairs().size();
        }

        @Override
        public OptionalDouble auc() {
            return predictions.auc();
        }

        @Override
        public OptionalDouble signAuc() {
            return predictions.signAuc();
        }

        @Override
        public double logLikelihood() {
            return predictions.logLikelihood();
        }

        @Override
        public String toString() {
            return "HeldOutScore[pairs=" + pairs() + ", auc=" + auc().orElse(Double.NaN) + ", logLikelihood="
                    + logLikelihood() + "]";
        }
    }
}
