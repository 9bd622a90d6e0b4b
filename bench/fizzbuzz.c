/* The obvious FizzBuzz, which bench/fizzbuzz.mjs times the command against. */
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  int end = argc > 1 ? atoi(argv[1]) : 16;
  for (int n = 1; n < end; n++) {
    if (n % 15 == 0) printf("fizzbuzz\n");
    else if (n % 3 == 0) printf("fizz\n");
    else if (n % 5 == 0) printf("buzz\n");
    else printf("%d\n", n);
  }
  return 0;
}
