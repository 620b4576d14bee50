#include "fiber.h"

#include <sanitizer/asan_interface.h>
#include <sys/mman.h>
#include <ucontext.h>

#include <new>

namespace emulator {
namespace {

constexpr std::size_t guard_bytes = std::size_t{64} << 10U;
constexpr std::size_t stack_bytes = std::size_t{256} << 10U;

Fiber* running = nullptr;

// The address sanitizer has to be told of every change of stack.
#ifdef __SANITIZE_ADDRESS__
constexpr auto leave_stack = __sanitizer_start_switch_fiber;
constexpr auto arrive_on_stack = __sanitizer_finish_switch_fiber;
#else
void leave_stack(void** /*saved*/, const void* /*stack*/, std::size_t /*bytes*/) {}
void arrive_on_stack(void* /*saved*/, const void** /*old_stack*/, std::size_t* /*old_bytes*/) {}
#endif

// swapcontext would make a system call at every barrier, so a ucontext only enters a new stack.
[[gnu::noinline, gnu::no_sanitize_address]] void enter(void (*function)(), const void* stack) {
    static ucontext_t context;
    getcontext(&context);
    context.uc_stack.ss_sp = const_cast<void*>(stack);
    context.uc_stack.ss_size = stack_bytes;
    makecontext(&context, function, 0);
    setcontext(&context);
}

[[gnu::noinline, gnu::no_sanitize_address]] void jump(void** registers) { __builtin_longjmp(registers, 1); }

}  // namespace

Fiber::Fiber()
    : mapping_(mmap(nullptr, guard_bytes + stack_bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) {
    if (mapping_ == MAP_FAILED) {  // NOLINT(performance-no-int-to-ptr)
        throw std::bad_alloc();
    }
    mprotect(mapping_, guard_bytes, PROT_NONE);
    own_.stack = static_cast<char*>(mapping_) + guard_bytes;
    own_.stack_bytes = stack_bytes;
}

Fiber::~Fiber() {
    ASAN_UNPOISON_MEMORY_REGION(own_.stack, stack_bytes);
    munmap(mapping_, guard_bytes + stack_bytes);
}

void Fiber::start(const std::function<void()>& work) {
    work_ = &work;
    resume();
}

void Fiber::resume() {
    running = this;
    const bool first_time = !entered_;
    entered_ = true;
    pass_control(caller_, own_, first_time);
}

void Fiber::suspend() { pass_control(running->own_, running->caller_, false); }

void Fiber::serve() {
    arrive_on_stack(nullptr, &running->caller_.stack, &running->caller_.stack_bytes);
    for (;;) {
        (*running->work_)();
        running->work_ = nullptr;
        suspend();
    }
}

[[gnu::noinline, gnu::no_sanitize_address]] void Fiber::pass_control(Context& from, Context& to, bool first_time) {
    void* saved = nullptr;
    leave_stack(&saved, to.stack, to.stack_bytes);
    if (__builtin_setjmp(from.registers.data()) == 0) {
        if (first_time) {
            enter(serve, to.stack);
        }
        jump(to.registers.data());
    }
    arrive_on_stack(saved, &to.stack, &to.stack_bytes);
}

}  // namespace emulator
