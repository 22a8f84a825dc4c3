package org.dim3.internal.model.paper.franchise;

import org.apache.commons.math3.special.Gamma;
import org.dim3.core.Hyperparameter;
import org.dim3.core.Settings;
import org.dim3.internal.model.numerics.Variates;

/** Gamma, the concentration alpha + kappa and the stickiness kappa / (alpha + kappa), each fixed or sampled. */
public final class Hyperparameters {
    /** Keeps a draw under a very vague prior from rounding to 0 or 1. */
    private static final double MARGIN = 1e-12;

    /** Past this mean a Poisson count would overflow, and cannot be told from a normal one. */
    private static final double LARGEST_POISSON = 1e9;

    private final Settings settings;
    private double gamma;
    private double concentration;
    private double stickiness;

    public Hyperparameters(Settings settings) {
        this.settings = settings;
        gamma = fixedOr(settings.gamma(), 1);
        concentration = fixedOr(settings.concentration(), 1);
        stickiness = fixedOr(settings.stickiness(), 0.5);
    }

    public double gamma() {
        return gamma;
    }

    public double concentration() {
        return concentration;
    }

    public double stickiness() {
        return stickiness;
    }

    public double alpha() {
        return concentration * (1 - stickiness);
    }

    public double kappa() {
        return concentration * stickiness;
    }

    /** Beta is integrated out here, so it must be drawn next. */
    public void redraw(TableCounts tables, Popularity popularity, Variates random) {
        if (!settings.concentration().isFixed()) {
            concentration = Math.max(MARGIN, drawConcentration(tables, random));
        }
        if (!settings.stickiness().isFixed()) {
            stickiness = Math.min(1 - MARGIN, drawStickiness(tables, random));
        }
        if (!settings.gamma().isFixed()) {
            gamma = Math.max(MARGIN, drawGamma(tables, popularity, random));
        }
    }

    private double drawConcentration(TableCounts tables, Variates random) {
        Hyperparameter prior = settings.concentration();
        long extraTables = tables.plain() + tables.sticky() - tables.restaurants(true) - tables.restaurants(false);
        return random.gamma(prior.first() + extraTables)
                / (prior.second() + tables.exposure(false) + (1 - stickiness) * tables.exposure(true));
    }

    /**
     * Opening restaurants multiply the paper's beta density by exp(kappa exposure). One Poisson count picks a term of
     * that series, which leaves a beta density again.
     */
    private double drawStickiness(TableCounts tables, Variates random) {
        Hyperparameter prior = settings.stickiness();
        double mean = kappa() * tables.exposure(true);
        double term = mean < LARGEST_POISSON ? random.poisson(mean) : mean + Math.sqrt(mean) * random.normal();
        return random.beta(
                prior.first() + tables.sticky() + term, prior.second() + (tables.plain() - tables.restaurants(true)));
    }

    private double drawGamma(TableCounts tables, Popularity popularity, Variates random) {
        Hyperparameter prior = settings.gamma();
        long customers = tables.plain();
        if (customers == 0) {
            return random.gamma(prior.first()) / prior.second();
        }
        int dishes = 0;
        for (int label = 0; label < popularity.bound(); label++) {
            dishes += popularity.topTables(tables.plain(label), gamma, random);
        }
        double power = prior.first() + (dishes - 1);
        AdaptiveRejection logGamma = new AdaptiveRejection(
                log -> {
                    double value = Math.exp(log);
                    return power * log
                            - prior.second() * value
                            + Gamma.logGamma(value + 1)
                            - Gamma.logGamma(value + customers);
                },
                log -> {
                    double value = Math.exp(log);
                    return power
                            - value * (prior.second() - Gamma.digamma(value + 1) + Gamma.digamma(value + customers));
                });
        return Math.exp(logGamma.draw(Math.log(gamma), random));
    }

    private static double fixedOr(Hyperparameter hyperparameter, double start) {
        return hyperparameter.isFixed() ? hyperparameter.value() : start;
    }
}
