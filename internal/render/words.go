package render

import "strconv"

// group writes a count with commas between its thousands.
func group(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// count writes a number of things, such as "1 shot" or "1,024 shots".
func count(n int, thing string) string {
	if n != 1 {
		thing += "s"
	}
	return group(n) + " " + thing
}
