# Writes reference.csv, the values that DiagnosticsTest expects. Run it in this folder; it needs coda and posterior.
# The draws come from a generator that the test repeats exactly, so they need not be stored.
library(coda)

draws <- function(chains, length, memory, offset, drift, step) {
  state <- 12345
  sapply(seq_len(chains), function(chain) {
    level <- 0
    sapply(seq_len(length), function(draw) {
      state <<- (state * 16807) %% 2147483647
      level <<- memory * level + (state / 2147483647 - 0.5)
      value <- 1 + level + offset * chain + drift / draw
      if (step > 0) floor(value / step) else value
    })
  })
}

paper_tau <- function(x) {
  rho <- acf(x, lag.max = length(x) - 1, plot = FALSE)$acf[-1]
  0.5 + sum(rho[seq_len(which(abs(rho) < 2 / sqrt(length(x)))[1] - 1)])
}

cases <- read.table(header = TRUE, text = "
  chains length memory offset drift step
  4      1000   0      0      0     0
  4      501    0.9    0      0     0
  2      200    0.5    0.3    0     0
  3      333    0.3    0      6     0
  4      150    0.7    0      0     0.5
  2      25     0.6    0      0     0
  3      400    -0.6   0      0     0
  2      60     0.2    0      12    0
  2      40     0.5    0      0     0
  1      300    0.95   0      0     0")

results <- do.call(rbind, lapply(seq_len(nrow(cases)), function(row) {
  x <- do.call(draws, cases[row, ])
  first <- mcmc(x[, 1])
  psrf <- if (ncol(x) < 2) c(NA, NA) else
    gelman.diag(as.mcmc.list(lapply(asplit(x, 2), function(chain) mcmc(c(chain)))), autoburnin = FALSE)$psrf
  heidel <- heidel.diag(first)
  signif(data.frame(
    psrf = psrf[1], upper = psrf[2],
    rhat = posterior::rhat(x), bulk = posterior::ess_bulk(x), tail = posterior::ess_tail(x),
    geweke = unname(geweke.diag(first)$z), tau = paper_tau(x[, 1]),
    stationary = heidel[, "stest"], start = heidel[, "start"], p = heidel[, "pvalue"],
    precise = heidel[, "htest"], halfwidth = heidel[, "halfwidth"]), 9)
}))
write.csv(cbind(cases, results), "reference.csv", row.names = FALSE, quote = FALSE, na = "")
