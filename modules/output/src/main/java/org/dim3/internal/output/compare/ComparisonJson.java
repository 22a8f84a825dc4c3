package org.dim3.internal.output.compare;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.dim3.internal.model.fit.Move;
import org.dim3.internal.model.fit.TurningPoint;
import org.dim3.internal.model.settings.SettingsText;

/** A whole comparison, for scripts. They rely on its names: only add. */
final class ComparisonJson {
    private final Matching compared;

    ComparisonJson(Matching compared) {
        this.compared = compared;
    }

    String text() {
        JsonObject json = new JsonObject();
        json.addProperty("nodes", compared.nodes());
        json.addProperty("agreement", compared.agreement());
        json.addProperty("nmi", compared.normalisedMutualInformation());
        JsonObject communities = pairing(compared.communities, ComparisonJson::community);
        for (int at = 0; at < compared.communities.shared.size(); at++) {
            Map.Entry<Integer, Integer> pair = compared.communities.shared.get(at);
            communities
                    .getAsJsonArray("both")
                    .get(at)
                    .getAsJsonObject()
                    .addProperty("overlap", compared.overlap(pair.getKey(), pair.getValue()));
        }
        json.add("communities", communities);
        json.add("turningPoints", pairing(compared.turningPoints, ComparisonJson::turn));
        json.add("moves", pairing(compared.moves, ComparisonJson::move));
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(json);
    }

    private <T> JsonObject pairing(Pairing<T> items, BiFunction<Side, T, JsonObject> describe) {
        JsonObject json = new JsonObject();
        List.of("both", "onlyA", "onlyB").forEach(name -> json.add(name, new JsonArray()));
        for (Map.Entry<T, T> pair : items.shared) {
            JsonObject both = new JsonObject();
            both.add("a", describe.apply(compared.first, pair.getKey()));
            both.add("b", describe.apply(compared.second, pair.getValue()));
            json.getAsJsonArray("both").add(both);
        }
        items.onlyFirst.forEach(item -> json.getAsJsonArray("onlyA").add(describe.apply(compared.first, item)));
        items.onlySecond.forEach(item -> json.getAsJsonArray("onlyB").add(describe.apply(compared.second, item)));
        return json;
    }

    private static JsonObject community(Side side, int community) {
        JsonObject json = new JsonObject();
        json.addProperty("community", community + 1);
        json.addProperty("name", side.legend.name(community));
        return json;
    }

    private static JsonObject turn(Side side, TurningPoint turn) {
        JsonObject json = dated(side, turn.snapshot(), turn.probability());
        json.addProperty("kind", SettingsText.name(turn.kind()));
        return json;
    }

    private static JsonObject move(Side side, Move move) {
        JsonObject json = dated(side, move.snapshot(), move.probability());
        json.addProperty("node", side.network.id(move.node()));
        json.addProperty("from", move.from() + 1);
        json.addProperty("to", move.to() + 1);
        return json;
    }

    private static JsonObject dated(Side side, int snapshot, double probability) {
        JsonObject json = new JsonObject();
        json.addProperty("snapshot", snapshot + 1);
        json.addProperty("time", side.network.snapshot(snapshot).label());
        json.addProperty("probability", Double.isNaN(probability) ? null : Double.valueOf(probability));
        return json;
    }
}
