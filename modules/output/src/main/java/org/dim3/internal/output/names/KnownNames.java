package org.dim3.internal.output.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Memberships;
import org.dim3.internal.model.network.Knowledge;
import org.dim3.internal.output.canvas.Figures;

/** The default names that the user knows already: those of fixed nodes, and those from the fit that is continued. */
final class KnownNames {
    private KnownNames() {}

    /** Puts them in place of the made-up names of the major communities. Choosing another attribute lets the earlier ones go. */
    static void apply(Fit fit, String choice, List<String> names) {
        Map<Integer, String> known = new HashMap<>();
        fit.network()
                .knowledge()
                .earlier()
                .filter(any -> choice.equals(fit.settings().nameBy()))
                .ifPresent(earlier -> Succession.continued(fit)
                        .forEach((now, before) -> known.put(now, earlier.communityName(before))));
        Map<Integer, String> fixed = ofFixed(fit);
        known.values().removeIf(name -> name.isEmpty() || fixed.containsValue(name));
        known.putAll(fixed);
        Set<String> taken = new HashSet<>(known.values());
        for (int community = 0; community < names.size(); community++) {
            String made = names.get(community);
            names.set(community, known.getOrDefault(community, taken.contains(made) ? made + " (other)" : made));
        }
    }

    private static Map<Integer, String> ofFixed(Fit fit) {
        Knowledge knowledge = fit.network().knowledge();
        Memberships memberships = fit.memberships();
        Map<Integer, String> names = new TreeMap<>();
        for (int slot = 0;
                !knowledge.fixedNames().isEmpty() && slot < memberships.slots().size();
                slot++) {
            if (knowledge.fixed(slot) >= 0 && !memberships.isMinor(memberships.main(slot))) {
                names.putIfAbsent(
                        memberships.main(slot),
                        Figures.label(knowledge.fixedNames().get(knowledge.fixed(slot))));
            }
        }
        return names;
    }
}
