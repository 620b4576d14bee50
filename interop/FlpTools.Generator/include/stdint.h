/* All that flp.h needs of the C library, so that the bindings depend on no compiler's headers. */
#ifndef FLP_GENERATOR_STDINT_H
#define FLP_GENERATOR_STDINT_H

typedef unsigned char uint8_t;
typedef int int32_t;
typedef unsigned int uint32_t;
typedef long long int64_t;
typedef unsigned long long uint64_t;

#endif
