#include "formats/experiment/codecs.h"

#include <memory>

#include "base/strings.h"
#include "formats/experiment/algorithm_list.h"
#include "formats/experiment/named_files.h"
#include "formats/experiment/request_list.h"
#include "formats/experiment/sweep.h"
#include "formats/experiment/traffic_matrix.h"
#include "formats/experiment/traffic_models.h"
#include "formats/topology/builtin.h"
#include "formats/topology/import.h"
#include "formats/topology/topology_json.h"

namespace eonlab {
namespace {

void read_topology(const Json& value, const Field&, Experiment& into,
                   const ExperimentSource& source) {
  const std::string name(value.is_string() ? trim(value.get_ref<const std::string&>()) : "");
  if (!value.is_string() || name.starts_with('{')) {
    into.topology_id.clear();
    into.topology =
        value.is_string() ? topology_from_json(parse_json(name)) : topology_from_json(value);
    return;
  }
  const std::vector<std::string> ids = builtin_topology_ids();
  // "euro28" is always the built-in network, but "./euro28" is a file.
  const std::string id =
      name.find_first_of("./\\") == std::string::npos ? respelled(name, ids) : name;
  if (std::optional<Topology> builtin = builtin_topology(id)) {
    into.topology_id = id;
    into.topology = std::move(*builtin);
    return;
  }
  const bool found = with_file(source, name, [&](std::string_view bytes, Notes& notes) {
    const std::string file = name.substr(name.find_last_of("/\\") + 1);
    ImportedTopology imported = import_topology(bytes, {.name = file.substr(0, file.rfind('.'))});
    into.topology_id.clear();
    into.topology = std::move(imported.topology);
    notes = std::move(imported.notes);
  });
  if (!found && !source.open && name.find('.') != std::string::npos)
    throw missing_file(source, name);
  if (!found) {
    throw InputError(setting_name("topology") + " " + quote(name) + " is not a built-in network" +
                     (source.open ? " or a file" : "") + ". " + guess_or_list(name, ids));
  }
}

/// Reads a table that is given as JSON rows, as CSV text, or as the name of a file.
template <typename Rows>
std::shared_ptr<const Rows> read_rows(const Json& value, const Topology& topology,
                                      const ExperimentSource& source,
                                      Rows (*from_json)(const Json&, const Topology&, Notes&),
                                      Rows (*from_bytes)(std::string_view, const Topology&,
                                                         Notes&)) {
  auto rows = std::make_shared<Rows>();
  const auto read_bytes = [&](std::string_view bytes, Notes& notes) {
    *rows = from_bytes(bytes, topology, notes);
  };
  Notes notes;
  if (!value.is_string()) {
    *rows = from_json(value, topology, notes);
  } else if (const auto& text = value.get_ref<const std::string&>();
             text.find('\n') != std::string::npos) {
    read_bytes(text, notes);
  } else if (!with_file(source, std::string(trim(text)), read_bytes)) {
    throw missing_file(source, text);
  }
  pass_on(source, "", notes);
  return rows;
}

std::string rows_text(const Field& field, const Experiment& from) {
  const Json rows = field.codec.json(field, from);
  return rows.is_null() ? "" : traffic_csv(rows);
}

void read_matrix(const Json& value, const Field&, Experiment& into,
                 const ExperimentSource& source) {
  const bool model_as_text = value.is_string() && field_text(value).starts_with('{') &&
                             field_text(value).find(R"("model")") != std::string_view::npos;
  into.traffic_model.clear();
  if (!value.is_object() && !model_as_text) {
    into.traffic.matrix =
        read_rows(value, into.topology, source, traffic_matrix_from_json, read_traffic_matrix);
    return;
  }
  Json model = model_as_text ? parse_json(field_text(value)) : value;
  Notes notes;
  into.traffic.matrix =
      std::make_shared<std::vector<PairWeight>>(modelled_matrix(model, into.topology, notes));
  into.traffic_model = dump_json(model);
  pass_on(source, "", notes);
}

void read_failures(const Json& value, const Field& field, Experiment& into,
                   const ExperimentSource& source) {
  const Switch form = {{"cuts_per_1000km_year", "repair_hours"}, R"({"repair_hours": 12})"};
  into.failures.measured = read_switch(value, field, form, into, source);
}

}  // namespace

bool is_none(const Json& value) {
  return value.is_null() || (value.is_string() && fold_name(field_text(value)) == "none");
}

Json with_object_parsed(const Json& value) {
  return value.is_string() && field_text(value).starts_with('{') ? parse_json(field_text(value))
                                                                 : value;
}

bool read_switch(const Json& value, const Field& field, const Switch& form, Experiment& into,
                 const ExperimentSource& source) {
  const Json given = with_object_parsed(value);
  const std::string what = setting_name(field.key);
  if (!given.is_structured()) {
    const std::string or_object =
        std::string(", unless it is an object such as ") + form.example + ",";
    return !given.is_null() && read_flag(given, what + key_or_label(or_object, ""));
  }
  const Members members(given, form.keys, what, form.advice);
  for (const std::string& key : form.keys) {
    const Field& part = *find_field(key);
    if (const Json* member = members.find(key)) part.codec.read(*member, part, into, source);
  }
  return true;
}

std::string plain_text(const Json& value) {
  if (value.is_null()) return "";
  if (value.is_string()) return value.get<std::string>();
  if (value.is_boolean()) return value.get<bool>() ? "1" : "0";
  return value.is_number_float() ? number_text(value.get<double>()) : dump_json(value);
}

const Codec topology_codec = {"data", read_topology,
                              [](const Field&, const Experiment& from) {
                                return from.topology_id.empty() ? topology_to_json(from.topology)
                                                                : Json(from.topology_id);
                              },
                              [](const Field& field, const Experiment& from) {
                                return plain_text(field.codec.json(field, from));
                              }};

const Codec algorithms_codec = {
    "text",
    [](const Json& value, const Field&, Experiment& into, const ExperimentSource& source) {
      into.algorithms = read_algorithms(value, source);
    },
    [](const Field&, const Experiment& from) { return algorithms_json(from.algorithms); },
    [](const Field&, const Experiment& from) { return algorithms_text(from.algorithms); }};

const Codec traffic_matrix_codec = {
    "data", read_matrix,
    [](const Field&, const Experiment& from) {
      if (!from.traffic_model.empty()) return parse_json(from.traffic_model);
      return from.traffic.matrix ? traffic_matrix_json(*from.traffic.matrix, from.topology)
                                 : Json();
    },
    [](const Field& field, const Experiment& from) {
      return from.traffic_model.empty() ? rows_text(field, from) : from.traffic_model;
    }};

const Codec request_list_codec = {
    "data",
    [](const Json& value, const Field&, Experiment& into, const ExperimentSource& source) {
      replay(into,
             read_rows(value, into.topology, source, request_list_from_json, read_request_list));
    },
    [](const Field&, const Experiment& from) {
      return from.traffic.list ? request_list_json(*from.traffic.list, from.topology) : Json();
    },
    rows_text};

const Codec warmup_codec = {
    "whole",
    [](const Json& value, const Field& field, Experiment& into, const ExperimentSource&) {
      into.auto_warmup = fold_name(plain_text(value)) == "auto" && value.is_string();
      if (into.auto_warmup && into.traffic.list) {
        throw InputError(setting_name("warmup") + " cannot be \"auto\" beside " +
                         setting_name("request_list") +
                         ", which gives every request. Give the "
                         "number of its first requests to leave uncounted.");
      }
      if (into.auto_warmup) return;
      into.warmup = static_cast<std::int64_t>(
          read_number(value, setting_name("warmup") + ", unless it is \"auto\",", field.range));
    },
    [](const Field&, const Experiment& from) {
      return from.auto_warmup ? Json("auto") : Json(from.warmup);
    },
    [](const Field& field, const Experiment& from) {
      return plain_text(field.codec.json(field, from));
    }};

const Codec failures_codec = {
    "flag", read_failures,
    [](const Field&, const Experiment& from) {
      Json object;
      if (!from.failures.measured) return object;
      object["cuts_per_1000km_year"] = number_json(from.failures.cuts_per_1000km_year);
      object["repair_hours"] = number_json(from.failures.repair_hours);
      return object;
    },
    [](const Field&, const Experiment& from) { return plain_text(from.failures.measured); }};

const Codec sweep_codec = {
    "text",
    [](const Json& value, const Field&, Experiment& into, const ExperimentSource& source) {
      into.sweep = std::make_shared<const Sweep>(read_sweep(value, into, source));
    },
    [](const Field&, const Experiment& from) {
      return from.sweep ? sweep_json(*from.sweep) : Json();
    },
    [](const Field&, const Experiment& from) { return from.sweep ? sweep_text(*from.sweep) : ""; }};

}  // namespace eonlab
