#pragma once

#include <cstddef>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/decode.h"

namespace eonlab {

/// The one JSON type of the core: a second would double the template code in the download.
using Json = nlohmann::ordered_json;

inline constexpr std::size_t max_json_values = 2'000'000;

/// What to do with the NaN and Infinity that Python writes, which JSON forbids.
enum class NonFinite { refuse, as_null };

/// Parses text from `decode_text`. Comments are allowed. Refuses, naming the line: bad syntax,
/// a key given twice, nesting past `max_nesting`, and more than `max_values` values.
/// A caller that raises that limit must limit the size of the text itself.
[[nodiscard]] Json parse_json(std::string_view text, NonFinite non_finite = NonFinite::refuse,
                              std::size_t max_values = max_json_values);

/// Whether `text` opens an object or a list, after any comments. "[links]" is a title, not JSON.
[[nodiscard]] bool starts_as_json(std::string_view text);

/// The value at `key`, or null where `object` lacks it or is not an object.
[[nodiscard]] const Json* find_member(const Json& object, std::string_view key);

/// Refuses the first key of `object` that is not `known`, and names a near one, or all.
/// `where` completes "Unknown key "x" in …"; `field` is passed on to the InputError.
void refuse_unknown_keys(const Json& object, const std::vector<std::string>& known,
                         std::string_view where, const std::string& field = {});

/// A value for a message: a scalar as written but cut short, otherwise "a list" or "an object".
[[nodiscard]] std::string describe_json(const Json& value);

/// JSON text that is safe to print on a terminal. An `indent` of -1 gives one line.
[[nodiscard]] std::string dump_json(const Json& value, int indent = -1);

/// An empty object with room for `keys`. One that outgrows its room copies all that it holds.
[[nodiscard]] Json roomy_object(std::size_t keys);

/// A whole number without a fraction, and null for NaN.
[[nodiscard]] Json number_json(double value);
[[nodiscard]] Json numbers_json(const std::vector<double>& values);

/// The text of a JSON file: indented, but with each value that holds no object on one line.
[[nodiscard]] std::string json_file_text(const Json& value);

}  // namespace eonlab
