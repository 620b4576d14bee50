#include "fiber.h"

#include <sys/mman.h>
#include <ucontext.h>

#include <new>

#include "address_sanitizer.h"

namespace emulator {
namespace {

constexpr std::size_t kGuardBytes = std::size_t{64} << 10U;
constexpr std::size_t kStackBytes = std::size_t{256} << 10U;

Fiber* running = nullptr;

// swapcontext would make a system call at every barrier, so a ucontext only enters a new stack.
[[gnu::noinline, gnu::no_sanitize_address]] void enter(void (*function)(), const void* stack) {
    static ucontext_t context;
    getcontext(&context);
    context.uc_stack.ss_sp = const_cast<void*>(stack);
    context.uc_stack.ss_size = kStackBytes;
    makecontext(&context, function, 0);
    setcontext(&context);
}

[[gnu::noinline, gnu::no_sanitize_address]] void jump(void** registers) { __builtin_longjmp(registers, 1); }

}  // namespace

Fiber::Fiber()
    : mapping_(mmap(nullptr, kGuardBytes + kStackBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)) {
    if (mapping_ == MAP_FAILED) {  // NOLINT(performance-no-int-to-ptr)
        throw std::bad_alloc();
    }
    mprotect(mapping_, kGuardBytes, PROT_NONE);
    own_.stack = static_cast<char*>(mapping_) + kGuardBytes;
    own_.stack_bytes = kStackBytes;
}

Fiber::~Fiber() {
    unpoison(own_.stack, kStackBytes);
    munmap(mapping_, kGuardBytes + kStackBytes);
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
