package org.dim3.internal.model.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.dim3.core.Assessment;
import org.dim3.internal.model.diagnostics.Convergence;
import org.dim3.internal.model.diagnostics.Verdict;
import org.dim3.internal.model.fit.Fit;
import org.dim3.internal.model.fit.Run;
import org.dim3.internal.model.settings.SettingsText;

final class VerdictView implements Assessment {
    private final Fit fit;
    private final Verdict verdict;

    VerdictView(Fit fit) {
        this.fit = fit;
        verdict = Verdict.of(fit);
    }

    @Override
    public Outcome outcome() {
        if (fit.memberships().majorCount() < 2 || fit.run().has(Run.Trait.DESCRIPTIVE)) {
            return Outcome.NO_DIVISION;
        }
        return verdict.status().needsCaution() ? Outcome.IN_DOUBT : Outcome.CLEAR;
    }

    @Override
    public String status() {
        return SettingsText.name(verdict.status());
    }

    @Override
    public int chains() {
        return fit.run().chains();
    }

    @Override
    public int sweeps() {
        return fit.run().sweeps();
    }

    @Override
    public double agreement() {
        return fit.run().agreement();
    }

    @Override
    public boolean converged() {
        return verdict.diagnostics().converged();
    }

    @Override
    public Map<String, Double> rHat() {
        return byName(Convergence::rhat);
    }

    @Override
    public Map<String, Double> effectiveDraws() {
        return byName(Convergence::bulkSize);
    }

    private Map<String, Double> byName(Function<Convergence, OptionalDouble> figure) {
        Map<String, Double> figures = new LinkedHashMap<>();
        verdict.diagnostics()
                .quantities()
                .forEach(quantity -> figure.apply(quantity).ifPresent(value -> figures.put(quantity.name(), value)));
        return Collections.unmodifiableMap(figures);
    }

    @Override
    public String toString() {
        return "Assessment[" + outcome() + ", " + status() + "]";
    }
}
