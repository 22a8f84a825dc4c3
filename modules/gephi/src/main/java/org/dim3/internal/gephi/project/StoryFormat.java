package org.dim3.internal.gephi.project;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.TurningPoint;

/** What changed. A story that came from version 1 or 2 is saved as incomplete, so that it keeps saying so. */
final class StoryFormat {
    private StoryFormat() {}

    static void write(Encoder out, Story story) {
        out.list(story.events(), event -> {
            out.choice(event.kind());
            each(out, event.snapshot(), event.community(), event.other(), event.nodes());
            out.number(event.probability());
        });
        for (List<NotableNode> nodes : List.of(story.movers(), story.bridges())) {
            out.list(nodes, node -> {
                out.integer(node.node());
                out.number(node.score());
                each(out, node.from(), node.to(), node.snapshot());
                out.number(node.probability());
            });
        }
        out.integer(story.doubtfulMovers());
        out.flag(story.isComplete());
        if (story.isComplete()) {
            writeChanges(out, story);
        }
    }

    static Story read(Decoder in, int version) {
        DoubleSupplier probability = () -> version == 1 ? Double.NaN : in.number();
        Supplier<NotableNode> node = () -> new NotableNode(
                in.integer(), in.number(), in.integer(), in.integer(), in.integer(), probability.getAsDouble());
        Story story = new Story(
                in.list(() -> new Event(
                        in.choice(Event.Kind.class),
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        probability.getAsDouble())),
                in.list(node),
                in.list(node),
                version == 1 ? 0 : in.integer());
        return version >= 3 && in.flag() ? readChanges(in, story) : story;
    }

    private static void writeChanges(Encoder out, Story story) {
        out.list(story.moves(), move -> {
            each(out, move.node(), move.snapshot(), move.earliest(), move.latest(), move.from(), move.to());
            out.number(move.probability());
        });
        out.list(story.groupMoves(), move -> {
            each(out, move.snapshot(), move.from(), move.to());
            List.of(move.nodes(), move.left(), move.joined()).forEach(out::integers);
            out.number(move.probability());
            out.flag(move.eitherSide());
        });
        out.list(story.turningPoints(), turn -> {
            out.integer(turn.snapshot());
            out.choice(turn.kind());
            out.number(turn.probability());
            out.integer(turn.nodes());
        });
        out.list(story.unstructured(), out::integer);
    }

    private static Story readChanges(Decoder in, Story story) {
        return story.completedWith(
                in.list(() -> new Move(
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        in.number())),
                in.list(() -> new GroupMove(
                        in.integer(),
                        in.integer(),
                        in.integer(),
                        in.integers(),
                        in.integers(),
                        in.integers(),
                        in.number(),
                        in.flag())),
                in.list(() ->
                        new TurningPoint(in.integer(), in.choice(TurningPoint.Kind.class), in.number(), in.integer())),
                in.list(in::integer));
    }

    private static void each(Encoder out, int... values) {
        Arrays.stream(values).forEach(out::integer);
    }
}
