package org.dim3.internal.output.tables;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Event;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.GroupMove;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.NotableNode;
import org.dim3.internal.model.fit.Predictions;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.fit.Trace;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Snapshot;

/** A fit with set values and awkward names. Slots 0 and 1 are node -1, 2 and 3 are a,"b", and 4 is é, at time 1 only. */
final class SmallFit {
    private SmallFit() {}

    static Network network() {
        NetworkBuilder builder = new NetworkBuilder(
                List.of("-1", "a,\"b\"", "é"),
                List.of("=SUM(A1)", "two\nlines", "-3.5"),
                List.of(new Snapshot(-5, 0, "-5", "0", "@early"), Snapshot.numbered(2)),
                false);
        builder.addTie(0, 1, 0, 1);
        builder.addTie(1, 2, 0, 1);
        builder.addTie(0, 1, 1, 1);
        return builder.build();
    }

    static Fit fit(boolean heldOut) {
        Network network = network();
        Memberships memberships = new Memberships(
                network.slots(),
                2,
                new int[] {0, 1, 3, 5, 6, 7},
                new int[] {0, 1, 0, 0, 1, 0, 1},
                new float[] {1, 0.75f, 0.25f, 0.9995f, 0.0005f, 1, 1},
                new float[] {0, 0.1f, 0.1f, 0.0021f, 0.0021f, 0, 0},
                new int[] {0, 1, 0, 0, 1},
                new float[] {1, 0.9f, 1, 1, 0.05f});
        Predictions predictions = new Predictions(
                network.hiding(new int[] {0, 0}, new int[] {2, 4}).hidden(),
                new double[] {0.5, 1.25e-7},
                OptionalDouble.of(1),
                Double.NEGATIVE_INFINITY);
        return new Fit(
                network,
                Settings.defaults().withSeed(7),
                memberships,
                new Compatibility(
                        new double[][] {{0.5, 0.125}, {0.125, 1}},
                        new double[][] {{0.25, 0}, {0, 0}},
                        new double[][] {{0.5, 0.125}, {0.125, 1}}),
                new Story(
                                List.of(new Event(Event.Kind.DEATH, 1, 1, -1, 1, 0.9)),
                                List.of(new NotableNode(0, 0.75, 0, 1, 1, 0.9)),
                                List.of(new NotableNode(2, 0.4, 1, 0, -1, Double.NaN)),
                                0)
                        .completedWith(
                                List.of(new Move(0, 1, 1, 1, 0, 1, 0.9)),
                                List.of(new GroupMove(1, 0, 1, new int[] {0}, new int[] {1}, new int[] {1}, 0.6, true)),
                                List.of(new TurningPoint(1, TurningPoint.Kind.WEAKEN, 0.75, 2)),
                                List.of(1)),
                new Trace(List.of("communities", "deviance"), new int[] {3, 4}, new double[][][] {
                    {{2, 2}, {10.5, Double.NaN}}
                }),
                new Run(
                        Structure.ROLES,
                        List.of(new Candidate(Structure.ROLES, Level.AUTO, 2, 3.5, true)),
                        1,
                        4,
                        1,
                        1,
                        Run.Stop.REQUESTED,
                        0.25,
                        1,
                        Set.of()),
                heldOut ? Optional.of(predictions) : Optional.empty(),
                (source, target, snapshot) -> 0);
    }
}
