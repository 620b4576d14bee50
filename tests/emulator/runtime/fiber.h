#pragma once

#include <array>
#include <cstddef>
#include <functional>

namespace emulator {

// A stack on which one CUDA thread runs, so that it can wait at a barrier. One fiber runs at a time.
class Fiber {
public:
    Fiber();
    ~Fiber();
    Fiber(const Fiber&) = delete;
    Fiber& operator=(const Fiber&) = delete;

    // Both return when the work has ended or called suspend().
    void start(const std::function<void()>& work);
    void resume();

    bool finished() const { return work_ == nullptr; }

    static void suspend();

private:
    struct Context {
        std::array<void*, 5> registers{};
        const void* stack = nullptr;
        std::size_t stack_bytes = 0;
    };

    static void serve();
    static void pass_control(Context& from, Context& to, bool first_time);

    void* mapping_;
    Context own_;
    Context caller_;
    bool entered_ = false;
    const std::function<void()>* work_ = nullptr;
};

}  // namespace emulator
