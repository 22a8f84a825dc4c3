package org.dim3.internal.gephi.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dim3.internal.model.network.Network;
import org.dim3.internal.model.network.NetworkBuilder;
import org.dim3.internal.model.network.SourceFile;
import org.junit.jupiter.api.Test;

class NetworkFormatTest {
    @Test
    void kindsSignsModesAndFilesComeBack() {
        NetworkBuilder builder = NetworkBuilder.numbered(4, 2, false);
        builder.addTie(0, 2, 0, 2, "trade");
        builder.addTie(0, 2, 0, -3, "trade");
        builder.addTie(1, 3, 1, 1, "treaty");
        Network network =
                builder.build().withSecondMode(node -> node >= 2).withFiles(List.of(new SourceFile("a.csv", "0f")));
        Encoder out = new Encoder();
        NetworkFormat.write(out, network);

        Network read = NetworkFormat.read(new Decoder(out.toBytes()), ResultPersistence.VERSION);

        assertThat(read.layers()).hasSize(3);
        assertThat(read).usingRecursiveComparison().isEqualTo(network);
    }
}
