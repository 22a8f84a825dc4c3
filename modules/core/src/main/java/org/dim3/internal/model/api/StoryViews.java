package org.dim3.internal.model.api;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.dim3.core.CommunityEvent;
import org.dim3.core.GroupShift;
import org.dim3.core.NodeMove;
import org.dim3.core.Turn;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;

/** The parts of a story as users see them. */
final class StoryViews {
    private StoryViews() {}

    private static List<String> ids(Network network, int[] nodes) {
        return Arrays.stream(nodes).mapToObj(network::id).collect(Collectors.toUnmodifiableList());
    }

    static final class MoveView implements NodeMove {
        private final Network network;
        private final Move item;

        MoveView(Network network, Move item) {
            this.network = network;
            this.item = item;
        }

        @Override
        public String node() {
            return network.id(item.node());
        }

        @Override
        public int snapshot() {
            return item.snapshot() + 1;
        }

        @Override
        public int earliest() {
            return item.earliest() + 1;
        }

        @Override
        public int latest() {
            return item.latest() + 1;
        }

        @Override
        public int from() {
            return item.from() + 1;
        }

        @Override
        public int to() {
            return item.to() + 1;
        }

        @Override
        public double probability() {
            return item.probability();
        }

        @Override
        public String toString() {
            return "NodeMove[node=" + node() + ", snapshot=" + snapshot() + ", from=" + from() + ", to=" + to()
                    + ", probability=" + (float) probability() + "]";
        }
    }

    static final class TurnView implements Turn {
        private final TurningPoint item;

        TurnView(TurningPoint item) {
            this.item = item;
        }

        @Override
        public int snapshot() {
            return item.snapshot() + 1;
        }

        @Override
        public Turn.Kind kind() {
            return Turn.Kind.valueOf(item.kind().name());
        }

        @Override
        public double probability() {
            return item.probability();
        }

        @Override
        public int nodes() {
            return item.nodes();
        }

        @Override
        public String toString() {
            return "Turn[snapshot=" + snapshot() + ", kind=" + kind() + ", probability=" + (float) probability() + "]";
        }
    }

    static final class GroupView implements GroupShift {
        private final Network network;
        private final GroupMove item;

        GroupView(Network network, GroupMove item) {
            this.network = network;
            this.item = item;
        }

        @Override
        public int snapshot() {
            return item.snapshot() + 1;
        }

        @Override
        public List<String> nodes() {
            return ids(network, item.nodes());
        }

        @Override
        public List<String> left() {
            return ids(network, item.left());
        }

        @Override
        public List<String> joined() {
            return ids(network, item.joined());
        }

        @Override
        public double probability() {
            return item.probability();
        }

        @Override
        public boolean eitherSide() {
            return item.eitherSide();
        }

        @Override
        public String toString() {
            return "GroupShift[snapshot=" + snapshot() + ", nodes=" + item.size() + "]";
        }
    }

    static final class EventView implements CommunityEvent {
        private final Event item;

        EventView(Event item) {
            this.item = item;
        }

        @Override
        public CommunityEvent.Kind kind() {
            return CommunityEvent.Kind.valueOf(item.kind().name());
        }

        @Override
        public int snapshot() {
            return item.snapshot() + 1;
        }

        @Override
        public int community() {
            return item.community() + 1;
        }

        @Override
        public OptionalInt other() {
            return item.other() < 0 ? OptionalInt.empty() : OptionalInt.of(item.other() + 1);
        }

        @Override
        public int nodes() {
            return item.nodes();
        }

        @Override
        public double probability() {
            return item.probability();
        }

        @Override
        public String toString() {
            return "CommunityEvent[kind=" + kind() + ", snapshot=" + snapshot() + ", community=" + community() + "]";
        }
    }
}
