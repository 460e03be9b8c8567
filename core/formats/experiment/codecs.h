#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <type_traits>

#include "base/strings.h"
#include "formats/experiment/compound_fields.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/values.h"
#include "simulation/statistics.h"

namespace eonlab {

// The codecs that the table of fields is made of.

/// The fields that may name a file, and the sweep, which depends on other fields.
extern const Codec topology_codec;
extern const Codec algorithms_codec;
extern const Codec traffic_matrix_codec;
extern const Codec request_list_codec;
extern const Codec sweep_codec;
/// A count, or "auto".
extern const Codec warmup_codec;
/// In a file, an object of the cut rate and the repair time. In a link, a flag.
extern const Codec failures_codec;

/// The text of null, a flag, a number or a string, as a link holds it.
[[nodiscard]] std::string plain_text(const Json& value);

/// Whether it is null, or the word "none".
[[nodiscard]] bool is_none(const Json& value);

/// The object that a text holds, or else `value` itself.
[[nodiscard]] Json with_object_parsed(const Json& value);

/// A setting that is a flag, or else an object whose members are the fields `keys`.
struct Switch {
  std::vector<std::string> keys;
  const char* example;
  std::string (*advice)(std::string_view key) = nullptr;  ///< For an unknown member.
};

/// \return Whether it is on.
[[nodiscard]] bool read_switch(const Json& value, const Field& field, const Switch& form,
                               Experiment& into, const ExperimentSource& source);

/// The member of an experiment that `Path` leads to.
template <auto... Path, class AnExperiment>
auto& member_of(AnExperiment& experiment) {
  return (experiment.*....*Path);
}

/// For a member with parts, from the three functions of its type.
template <auto read, auto json, auto text, auto... Path>
inline constexpr Codec compound = {
    "text",
    [](const Json& value, const Field&, Experiment& into, const ExperimentSource&) {
      member_of<Path...>(into) = read(value);
    },
    [](const Field&, const Experiment& from) { return json(member_of<Path...>(from)); },
    [](const Field&, const Experiment& from) { return text(member_of<Path...>(from)); }};

template <class Value>
inline constexpr const char* plain_kind = std::is_same_v<Value, bool>            ? "flag"
                                          : std::is_integral_v<Value>            ? "whole"
                                          : std::is_convertible_v<double, Value> ? "number"
                                                                                 : "choice";

template <class Value>
void read_plain(const Json& value, const Field& field, Value& into) {
  const std::string what = setting_name(field.key);
  if constexpr (std::is_same_v<Value, bool>) {
    into = read_flag(value, what);
  } else if constexpr (std::is_enum_v<Value>) {
    into = static_cast<Value>(read_choice(value, what, field.choices, field.choice_labels));
  } else if constexpr (std::is_same_v<Value, std::string>) {
    into = field.choices[read_choice(value, what, field.choices, field.choice_labels)];
  } else if constexpr (std::is_same_v<Value, std::optional<double>>) {
    into = is_none(value) ? Value() : read_number(value, what, field.range);
  } else {
    into = static_cast<Value>(read_number(value, what, field.range));
  }
}

template <class Value>
Json plain_json(const Field& field, const Value& value) {
  if constexpr (std::is_enum_v<Value>) {
    return field.choices[static_cast<int>(value)];
  } else if constexpr (std::is_same_v<Value, double> ||
                       std::is_same_v<Value, std::optional<double>>) {
    return number_json(std::optional<double>(value).value_or(no_value));
  } else {
    return value;
  }
}

/// For a flag, a choice, or a number that may be optional.
template <auto... Path>
inline constexpr Codec plain = {
    plain_kind<std::decay_t<decltype(member_of<Path...>(std::declval<Experiment&>()))>>,
    [](const Json& value, const Field& field, Experiment& into, const ExperimentSource&) {
      read_plain(value, field, member_of<Path...>(into));
    },
    [](const Field& field, const Experiment& from) {
      return plain_json(field, member_of<Path...>(from));
    },
    [](const Field& field, const Experiment& from) {
      return plain_text(field.codec.json(field, from));
    }};

/// For a number that has a key of its own in links and sweeps, and that files hold in `failures`.
template <auto Member>
inline constexpr Codec failures_part = {
    "number", plain<&Experiment::failures, Member>.read,
    [](const Field&, const Experiment&) { return Json(); },
    [](const Field&, const Experiment& from) { return number_text(from.failures.*Member); }};

}  // namespace eonlab
