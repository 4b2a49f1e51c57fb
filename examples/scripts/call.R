# Calls Harbinger from R, with the package jsonlite. Usage: Rscript call.R PATH_TO_HARBINGER
set.seed(1)
x <- rnorm(1000)
y <- c(0, head(x, -1)) * rnorm(1000)
file <- tempfile(fileext = ".csv")
write.csv(data.frame(x, y), file, row.names = FALSE)

json <- system2(commandArgs(TRUE)[1], c("test", shQuote(file), "--resample", "local", "--format", "json"), stdout = TRUE)
results <- jsonlite::fromJSON(json)$results
cat(paste(results$cause, "->", results$effect, results$pResampled), sep = "\n")
