#include "options.h"

#include <algorithm>
#include <cctype>
#include <limits>
#include <sstream>
#include <stdexcept>

namespace bench {
namespace {

std::vector<std::string> split_at_commas(const std::string& text) {
    std::vector<std::string> parts;
    std::istringstream stream(text);
    for (std::string part; std::getline(stream, part, ',');) {
        parts.push_back(part);
    }
    return parts;
}

template <class Number>
Number parse(const std::string& name, const std::string& text) {
    std::istringstream stream(text);
    Number value{};
    if (!(stream >> value) || !stream.eof()) {
        const char* kind = std::numeric_limits<Number>::is_integer ? "a whole number" : "a number";
        throw std::runtime_error(name + " must be " + kind + ", not '" + text + "'");
    }
    return value;
}

int index_among(const std::string& name, const std::string& value, const std::vector<std::string>& choices) {
    const auto same_letter = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
    std::string all;
    for (size_t i = 0; i < choices.size(); ++i) {
        if (std::equal(value.begin(), value.end(), choices[i].begin(), choices[i].end(), same_letter)) {
            return static_cast<int>(i);
        }
        all += " " + choices[i];
    }
    throw std::runtime_error(name + " cannot be '" + value + "'; choose from" + all);
}

}  // namespace

Options Options::from_arguments(const std::vector<std::string>& arguments, const std::set<std::string>& switches) {
    Options options;
    for (size_t i = 0; i < arguments.size(); ++i) {
        const bool named = arguments[i].rfind("--", 0) == 0;
        const std::string name = named ? arguments[i].substr(2) : "file";
        if (named && switches.count(name) == 0 && ++i == arguments.size()) {
            throw std::runtime_error("--" + name + " needs a value");
        }
        if (!options.values_.emplace(name, arguments[i]).second) {
            throw std::runtime_error(name + " is given twice");
        }
    }
    return options;
}

Options Options::from_recipe(const std::string& recipe) {
    Options options;
    for (const std::string& part : split_at_commas(recipe)) {
        const size_t equals = part.find('=');
        if (equals == std::string::npos) {
            throw std::runtime_error("expected name=value, found '" + part + "'");
        }
        options.values_[part.substr(0, equals)] = part.substr(equals + 1);
    }
    return options;
}

std::string Options::text(const std::string& name, const std::string& otherwise) {
    const auto entry = values_.extract(name);
    return entry.empty() ? otherwise : entry.mapped();
}

double Options::number(const std::string& name, double otherwise) {
    return values_.count(name) == 0 ? otherwise : parse<double>(name, text(name, ""));
}

int Options::integer(const std::string& name, int otherwise) {
    return values_.count(name) == 0 ? otherwise : parse<int>(name, text(name, ""));
}

int Options::choice(const std::string& name, const std::vector<std::string>& choices) {
    return index_among(name, text(name, choices.front()), choices);
}

int Options::choice_bits(const std::string& name, const std::vector<std::string>& choices) {
    int bits = 0;
    for (const std::string& value : split_at_commas(text(name, ""))) {
        bits |= 1 << index_among(name, value, choices);
    }
    return bits;
}

std::vector<int64_t> Options::seeds(const std::string& name) {
    std::vector<int64_t> all;
    for (const std::string& part : split_at_commas(text(name, "1"))) {
        const size_t dots = part.find("..");
        const int first = parse<int>(name, part.substr(0, dots));
        const int last = dots == std::string::npos ? first : parse<int>(name, part.substr(dots + 2));
        for (int64_t seed = first; seed <= last; ++seed) {
            all.push_back(seed);
        }
    }
    if (all.empty()) {
        throw std::runtime_error(name + " names no seed");
    }
    return all;
}

void Options::refuse_the_rest() const {
    if (!values_.empty()) {
        throw std::runtime_error("unknown option '" + values_.begin()->first + "'");
    }
}

}  // namespace bench
