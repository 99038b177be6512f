package fieldform

type codelineState struct {
	CutOff   []bool
	Noisy    []bool
	Noise    uint64 // Stream
	Sections []section
	Stations []station
	Codes    []uint8
}

type section struct {
	Controls   []outbound `json:",omitempty"`
	Stations   []int32    `json:",omitempty"` // FieldStationID
	Until      int32      `json:",omitzero"`  // Seconds
	Inbound    bool       `json:",omitzero"`
	Indication indication `json:",omitzero"`
}

type outbound struct {
	Control control
	Turn    int32 // StretchID
}

type control struct {
	ControlPoint int32 // ControlPointID
	Switch       int8  // Position
	Signal       int8  // Direction
	Toggles      uint8 // Toggles
}

type indication struct {
	Station int32 // FieldStationID
	Bits    uint8
}

type station struct {
	Actual uint8    `json:",omitzero"`
	Sent   uint8    `json:",omitzero"`
	Flips  [7]uint8 `json:",omitzero"`
}
