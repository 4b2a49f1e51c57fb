# Prints the median seconds of a warm GARCH(1,1) fit by fGarch, and its log-likelihood.
suppressMessages(library(fGarch))
returns <- read.csv(commandArgs(TRUE)[1])[[1]]
fit <- function() garchFit(~ garch(1, 1), data = returns, trace = FALSE)
first <- fit()
cat(median(replicate(21, system.time(fit())[["elapsed"]])), sprintf("%.6f", -first@fit$llh), "\n")
