package org.dim3.internal.model.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dim3.core.Level;
import org.dim3.core.Settings;
import org.dim3.core.Structure;
import org.dim3.internal.model.diagnostics.Verdict.Status;
import org.dim3.internal.model.fit.Candidate;
import org.dim3.internal.model.fit.Compatibility;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.fit.Run.Stop;
import org.dim3.internal.model.fit.Story;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.Provenance;
import org.junit.jupiter.api.Test;

class VerdictTest {
    private Settings settings = Settings.defaults();
    private int communities = 2;
    private float certainty = 0.99f;
    private float certaintyOfSmallest = 1;
    private boolean timed = true;
    private int doubtful;
    private Set<Run.Trait> traits = Set.of();
    private List<Candidate> candidates = List.of();

    @Test
    void aShortSettledRunHasGoodColoursAndUnquotableTraces() {
        Verdict verdict = verdict(4, 4, 0.98, 60, Stop.SETTLED);

        assertThat(verdict.status()).isEqualTo(Status.STABLE);
        assertThat(verdict.status().needsCaution()).isFalse();
        assertThat(verdict.reason()).contains("60 sweeps", "settled", "98%");
        assertThat(verdict.traces()).contains("too short").containsPattern("--sweeps [1-9]0+,");
    }

    @Test
    void aLongRunCanBeQuoted() {
        assertThat(verdict(4, 4, 1, 2000, Stop.REQUESTED).traces()).contains("can be quoted");
    }

    @Test
    void saysWhenChainsDisagree() {
        Verdict verdict = verdict(4, 3, 0.6, 60, Stop.SETTLED);

        assertThat(verdict.status()).isEqualTo(Status.CHAINS_DISAGREE);
        assertThat(verdict.reason()).contains("60%", "1 of them found another division");
        assertThat(verdict.advice()).contains("--seed");
    }

    @Test
    void aRunThatHitItsLimitIsUnsettled() {
        assertThat(verdict(4, 4, 0.99, 400, Stop.LIMIT).status()).isEqualTo(Status.UNSETTLED);
    }

    @Test
    void aLargeNetworkThatSettledInFewSweepsWasChecked() {
        assertThat(verdict(2, 2, 1, 16, Stop.SETTLED).status()).isNotEqualTo(Status.UNCHECKED);
    }

    @Test
    void agreementProvesNothingAfterAFewSweepsOrWithOneChain() {
        assertThat(verdict(4, 4, 1, 2, Stop.REQUESTED).status()).isEqualTo(Status.UNCHECKED);
        assertThat(verdict(1, 1, 1, 100, Stop.REQUESTED).status()).isEqualTo(Status.UNCHECKED);
        assertThat(verdict(4, 4, 1, 2, Stop.REQUESTED).traces()).startsWith("Too few");
    }

    @Test
    void saysWhenMostNodesAreUncertain() {
        certainty = 0.55f;

        assertThat(verdict(4, 4, 0.95, 60, Stop.SETTLED).status()).isEqualTo(Status.UNCERTAIN);
    }

    @Test
    void aHugeSureCommunityDoesNotVouchForTheOthers() {
        certaintyOfSmallest = 0.55f;
        assertThat(verdict(4, 4, 0.95, 60, Stop.SETTLED).status()).isEqualTo(Status.UNCERTAIN);
    }

    @Test
    void oneCommunityIsNoStructureUnlessItWasAskedFor() {
        communities = 1;
        assertThat(verdict(4, 4, 1, 60, Stop.SETTLED).headline()).contains("no structure");

        settings = settings.withCommunities(1);
        assertThat(verdict(4, 4, 1, 60, Stop.SETTLED).status()).isEqualTo(Status.ONE_REQUESTED);
    }

    @Test
    void saysWhenAForcedDivisionIsWorseThanNone() {
        settings = settings.withCommunities(2);
        candidates = List.of(new Candidate(Structure.COMMUNITIES, Level.AUTO, 2, -8, true));

        assertThat(verdict(4, 4, 1, 60, Stop.SETTLED).status()).isEqualTo(Status.UNSUPPORTED);
    }

    @Test
    void saysWhetherTheColoursOrTheMoversAreInDoubt() {
        doubtful = 5;
        Verdict movers = verdict(4, 4, 0.98, 60, Stop.SETTLED);
        certainty = 0.6f;

        assertThat(movers.status()).isEqualTo(Status.MOVERS_IN_DOUBT);
        assertThat(movers.reason()).contains("Of 5 nodes that change colour, 0 are likely");
        assertThat(verdict(4, 4, 0.7, 60, Stop.SETTLED).status()).isEqualTo(Status.CHAINS_DISAGREE);
    }

    @Test
    void noStructureOffersADescriptiveDivisionWhichIsLabelledAsSuch() {
        traits = Set.of(Run.Trait.DESCRIPTIVE);
        assertThat(verdict(4, 4, 1, 60, Stop.SETTLED).headline()).contains("only describe");

        communities = 1;
        assertThat(verdict(4, 4, 1, 60, Stop.SETTLED).advice()).contains("--descriptive");
    }

    @Test
    void saysWhenTheInputHadNoTime() {
        timed = false;

        assertThat(verdict(4, 4, 1, 60, Stop.SETTLED).notes())
                .singleElement()
                .asString()
                .contains("no time", "--time-column");
    }

    private Verdict verdict(int chains, int pooled, double agreement, int sweeps, Stop stop) {
        NetworkBuilder builder = NetworkBuilder.numbered(10, 1, false);
        IntStream.range(1, 10).forEach(node -> builder.addTie(0, node, 0, 1));
        Network network = builder.build(new Provenance("", timed, false, 0, 0, List.of()));
        int[] main = new int[10];
        main[9] = communities - 1;
        float[] each = new float[10];
        Arrays.fill(each, certainty);
        each[9] = Math.min(certainty, certaintyOfSmallest);
        double[][] matrix = new double[communities][communities];
        return Verdict.of(new Fit(
                network,
                settings,
                new Memberships(
                        network.slots(),
                        communities,
                        IntStream.rangeClosed(0, 10).toArray(),
                        main,
                        each,
                        each,
                        main,
                        each),
                new Compatibility(matrix, matrix, matrix),
                new Story(List.of(), List.of(), List.of(), doubtful),
                DiagnosticsTest.trace(DiagnosticsTest.draws(chains, sweeps / 2, 0, 0, 0, 0)),
                new Run(Structure.COMMUNITIES, candidates, chains, sweeps, pooled, agreement, stop, 0, 0, traits),
                Optional.empty(),
                (source, target, snapshot) -> 0));
    }
}
