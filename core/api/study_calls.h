#pragma once

#include <string>

namespace eonlab {

// What the page asks of the core about a study. Each takes and gives JSON text, as
// web/src/engine/study.ts describes. The study and the run in progress are held here.

std::string catalogue_call(const std::string& args);
std::string check_settings_call(const std::string& args);
std::string check_experiment_call(const std::string& args);

std::string read_study_file_call(const std::string& args, const std::string& bytes);
std::string read_traffic_matrix_call(const std::string& args, const std::string& bytes);
std::string read_request_list_call(const std::string& args, const std::string& bytes);

std::string start_study_call(const std::string& args);
std::string next_job_call(const std::string& args);
std::string finish_job_call(const std::string& args);
std::string study_results_call(const std::string& args);

std::string prepare_runs_call(const std::string& args);
std::string start_run_call(const std::string& args);
std::string step_run_call(const std::string& args);

std::string export_results_call(const std::string& args);
std::string export_experiment_call(const std::string& args);

}  // namespace eonlab
