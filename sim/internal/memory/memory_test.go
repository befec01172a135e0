package memory

import "testing"

func TestBlockIsZeroedAndWritable(t *testing.T) {
	const size = 3 << 20
	block, err := Allocate(size)
	if err != nil {
		t.Fatal(err)
	}
	block.Bytes[0]++
	if len(block.Bytes) != size || block.Bytes[0] != 1 || block.Bytes[size-1] != 0 {
		t.Errorf("the block has %d bytes, from %d to %d", len(block.Bytes), block.Bytes[0], block.Bytes[size-1])
	}
	block.Free()
	block.Free()
	if block.Bytes != nil {
		t.Error("a freed block still has its bytes")
	}
}

func TestFormat(t *testing.T) {
	for bytes, want := range map[float64]string{512: "512 bytes", 1 << 34: "16 GiB", 1.55e9: "1.4 GiB", 0x1p74: "16 ZiB"} {
		if got := Format(bytes); got != want {
			t.Errorf("Format(%g) = %q, want %q", bytes, got, want)
		}
	}
}
