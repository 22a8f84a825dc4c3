package org.dim3.internal.gephi.project;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dim3.internal.model.network.Covariate;
import org.dim3.internal.model.network.Earlier;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.model.network.Network;

/** What the model was told besides the ties. The user may have edited the columns since, or deleted the earlier fit. */
final class KnowledgeFormat {
    private KnowledgeFormat() {}

    static void write(Encoder out, Network network) {
        Knowledge knowledge = network.knowledge();
        int slots = network.slots().size();
        out.list(knowledge.covariates(), covariate -> {
            out.text(covariate.name());
            out.integer(covariate.categoryCount());
            out.integers(slots, covariate::category);
            out.numbers(covariate.isNumeric() ? slots : 0, covariate::number);
        });
        out.list(knowledge.fixedNames(), out::text);
        out.integers(knowledge.fixedNames().isEmpty() ? 0 : slots, knowledge::fixed);
        out.flag(knowledge.earlier().isPresent());
        knowledge.earlier().ifPresent(earlier -> {
            out.text(earlier.name());
            out.list(NetworkFormat.listOf(earlier.communityCount(), earlier::communityName), out::text);
            out.integers(slots, slot -> earlier.had(slot) ? earlier.community(slot) : Earlier.NEW);
            out.integers(IntStream.range(0, network.snapshotCount())
                    .filter(earlier::hadSnapshot)
                    .toArray());
        });
    }

    static Knowledge read(Decoder in, Network network) {
        Knowledge knowledge = Knowledge.NONE
                .withCovariates(in.list(
                        () -> new Covariate(in.text(), network.slots(), in.integer(), in.integers(), in.numbers())))
                .withFixed(in.list(in::text), in.integers());
        if (!in.flag()) {
            return knowledge;
        }
        String name = in.text();
        List<String> communityNames = in.list(in::text);
        int[] communities = in.integers();
        BitSet snapshots = new BitSet();
        Arrays.stream(in.integers()).forEach(snapshots::set);
        return knowledge.withEarlier(new Earlier(name, communityNames, communities, snapshots));
    }
}
