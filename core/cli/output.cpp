#include "cli/output.h"

#include <CLI/CLI.hpp>

#include "base/strings.h"
#include "cli/files.h"
#include "formats/results/results_file.h"
#include "formats/results/results_table.h"

namespace eonlab {

void Output::add_flags(CLI::App& command) {
  command.add_option("--format", format_, "A table unless this is a shard or goes to a file")
      ->check(CLI::IsMember({"table", "json", "csv"}));
  command
      .add_option("-o,--output", file_,
                  "Write to this file, all at once: CSV if it ends in .csv, else JSON")
      ->type_name("FILE");
  command.add_flag("--details", details_, "Show every metric in the table");
}

void Output::check_destination(const std::string& input) const {
  if (file_.empty()) return;
  std::error_code absent;
  if (file_ == "-" || (std::filesystem::exists(file_, absent) &&
                       !std::filesystem::is_regular_file(file_, absent))) {
    throw InputError("--output " + quote(file_) +
                     " is not a plain file. Name one, or leave --output out to print.");
  }
  if (std::filesystem::equivalent(file_, input, absent)) {
    throw InputError("--output " + file_label(file_) + " is also an input. Choose another name.");
  }
}

void Output::write(const Results& results) const {
  std::string format = format_;
  if (format.empty() && file_.ends_with(".csv")) format = "csv";
  if (format.empty()) format = file_.empty() && results.shard().count == 1 ? "table" : "json";
  const std::string text = format == "json"  ? write_results(results)
                           : format == "csv" ? results_csv(results)
                                             : results_table(results, details_);
  if (file_.empty()) {
    print(text);
  } else {
    replace_file(file_, text);
  }
}

}  // namespace eonlab
