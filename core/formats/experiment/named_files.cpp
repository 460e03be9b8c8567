#include "formats/experiment/named_files.h"

#include "base/strings.h"

namespace eonlab {

void pass_on(const ExperimentSource& source, const std::string& about, const Notes& notes) {
  if (!source.note) return;
  for (const std::string& note : notes) source.note(about + note);
}

bool with_file(const ExperimentSource& source, const std::string& name,
               const std::function<void(std::string_view, Notes&)>& use) {
  const std::optional<std::string> bytes = source.open ? source.open(name) : std::nullopt;
  if (!bytes) return false;
  Notes notes;
  try {
    use(*bytes, notes);
  } catch (const InputError& error) {
    throw InputError("In " + quote(name) + ": " + error.wording());
  }
  pass_on(source, name + ": ", notes);
  return true;
}

InputError missing_file(const ExperimentSource& source, const std::string& name) {
  if (source.open) {
    return InputError(
        "The file " + quote(name) +
        " was not found, or is no plain file. Give its path from the experiment's folder.");
  }
  return InputError("The file " + quote(name) +
                    " cannot be reached from here. Open it by itself, or put its content in the "
                    "experiment with eonlab check.");
}

}  // namespace eonlab
