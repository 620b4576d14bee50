// Named values from a command line or a recipe.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace bench {

class Options {
public:
    // "--name value" pairs, the given switches, and one word without a name, which is kept as "file".
    static Options from_arguments(const std::vector<std::string>& arguments, const std::set<std::string>& switches);

    // "name=value,name=value".
    static Options from_recipe(const std::string& recipe);

    // Each of these uses its option up.
    bool flag(const std::string& name) { return values_.erase(name) > 0; }
    std::string text(const std::string& name, const std::string& otherwise);
    double number(const std::string& name, double otherwise);
    int integer(const std::string& name, int otherwise);
    // The index of the value among the choices, in any letter case; 0 if the option is absent.
    int choice(const std::string& name, const std::vector<std::string>& choices);
    // Several choices with commas between them, as a bit for each.
    int choice_bits(const std::string& name, const std::vector<std::string>& choices);
    // "7", "1..5", or several of those with commas between them; 1 if the option is absent.
    std::vector<int64_t> seeds(const std::string& name);

    // Throws if an option has not been used, so that a misspelt one cannot spoil a measurement.
    void refuse_the_rest() const;

private:
    std::map<std::string, std::string> values_;
};

}  // namespace bench
