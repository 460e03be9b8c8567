#include "cli/output.h"

#include <CLI/CLI.hpp>

#include "base/strings.h"
#include "cli/files.h"
#include "cli/own_output.h"
#include "cli/platform.h"
#include "formats/results/results_file.h"
#include "formats/results/results_table.h"
#include "formats/results/warnings.h"

namespace eonlab {

void Output::add_flags(CLI::App& command) {
  command.add_option("--format", format_, "A table unless this is a shard or goes to a file")
      ->check(CLI::IsMember({"table", "json", "csv", "runs", "differences"}));
  command
      .add_option("-o,--output", file_,
                  "Write to this file, all at once: CSV if it ends in .csv, else JSON")
      ->type_name("FILE");
  command.add_flag("--details", details_, "Show every metric in the table");
}

std::string Output::format_for(Shard shard) const {
  if (!format_.empty()) return format_;
  if (file_.ends_with(".csv") || file_.ends_with(".CSV")) return "csv";
  return file_.empty() && shard.count == 1 ? "table" : "json";
}

std::optional<Results> Output::check_destination(const Results& study,
                                                 const std::vector<std::string>& inputs) const {
  if (file_.empty()) return std::nullopt;
  if (file_ == "-" || (is_taken(file_) && !platform::is_plain_file(file_))) {
    throw InputError("--output " + quote(file_) +
                     " is not a plain file. Name one, or leave --output out to print.");
  }
  if (platform::exists(file_) && !platform::may_write(file_))
    throw not_replaced(file_, "is read-only");
  const std::string format = format_for(study.shard());
  if (study.shard().count > 1 && format != "json") {
    throw InputError("Only JSON shards can be merged, and " + file_label(file_) + " would be " +
                     (format == "table" ? "a table" : "CSV") +
                     ". Write the shard as JSON, and choose the format when you merge.");
  }
  try {
    if (may_be_own_text(read_if_there(file_), study)) return std::nullopt;
    std::optional<Results> held = own_runs(file_, study);
    if (held && format != "json")
      throw not_replaced(file_, "holds the experiment and each run, which only JSON keeps");
    return held;
  } catch (const InputError&) {
    for (const std::string& input : inputs) {
      if (platform::same_file(file_, input)) {
        throw InputError("--output " + file_label(file_) +
                         " is also an input. Choose another name.");
      }
    }
    throw;
  }
}

void Output::replace(const Results& results, const std::string& text) const {
  // Asked again, because the file may have changed during the work.
  if (const std::optional<Results> held = check_destination(results, {})) {
    if (!has_runs_of(results, *held))
      throw not_replaced(file_,
                         "holds runs that these results lack, or has other numbers for them");
    // With nothing to add, it stays as it is, with any remarks in it.
    if (held->finished() == results.finished()) return;
  } else if (const std::string old = read_if_there(file_);
             !old.empty() && !is_own_text(old, results)) {
    throw not_replaced(file_, "has other numbers than this study, or has been edited");
  }
  replace_file(file_, text);
  const std::string ending = fold_name(std::filesystem::path(file_).extension().string());
  if (format_.empty() && (ending == "xlsx" || ending == "xls" || ending == "tsv")) {
    tell("Note: " + file_label(file_) +
         " is JSON. For a spreadsheet, give a name that ends in .csv.");
  }
}

void Output::write(const Results& results, const std::optional<std::string>& already_told) const {
  const std::string format = format_for(results.shard());
  const std::string text = format == "json"          ? write_results(results)
                           : format == "csv"         ? results_csv(results)
                           : format == "runs"        ? runs_csv(results)
                           : format == "differences" ? differences_csv(results)
                                                     : results_table(results, details_);
  if (file_.empty()) {
    print(text);
    flush_output();
  } else {
    replace(results, text);
  }
  // A table ends with them, and one screen need not show them twice.
  if (format == "table" && file_.empty() && platform::output_is_terminal() &&
      platform::error_is_terminal())
    return;
  for (const std::string& warning : warnings_of(results)) {
    if (warning != already_told) tell("Warning: " + warning);
  }
}

}  // namespace eonlab
