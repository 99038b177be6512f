package compiler

// The types in the format files are stored format 1: their fields' names are its keys, and their constants its numbers.

type (
	feet int32
	// milepost is in thousandths of a mile.
	milepost  int32
	seconds   int32
	mph       int32
	tons      int32
	direction int8
)

const (
	feetPerMile      feet    = 5280
	secondsPerMinute seconds = 60
	secondsPerHour           = 60 * secondsPerMinute
)

const (
	westward direction = iota
	eastward
	neither
)

func directions() [2]direction { return [2]direction{westward, eastward} }

func (d direction) Opposite() direction { return 1 - d }

func (d direction) Sign() feet { return feet(2*d - 1) }

func (d direction) String() string { return [...]string{"west", "east", "neither"}[d] }

type (
	stationID      int32
	controlPointID int32
	segmentID      int32
	circuitID      int32
	sectionID      int32
	stretchID      int32
	switchID       int32
	signalID       int32
	routeID        int32
	spurID         int32
	worksID        int32
)

const none = -1

type plan struct {
	ID                           string
	Name                         string
	About                        string
	Teaches                      []string
	Published, Reconstructed     string
	Practice                     *practicePlan
	Length                       feet
	PassengerLimit, FreightLimit mph
	Office                       stationID
	CodedTrack                   codedTrack
	Stations                     []stationPlan
	ControlPoints                []controlPointPlan
	Segments                     []segmentPlan
	Circuits                     []circuitPlan
	Sections                     []sectionPlan
	Stretches                    []stretchPlan
	Switches                     []switchPlan
	Signals                      []signalPlan
	Routes                       []routePlan
	CodeSections                 []codeSection
	FieldStations                []fieldStation
	Profile                      []elevation
	Curves                       []curve
	SpeedZones                   []speedZone
	HelperDistricts              []helperDistrict
	Works                        []worksPlan
	Spurs                        []spurPlan
	Assigned                     map[string]int
}

type codedTrack int8

const (
	uncoded codedTrack = iota
	resets
	staysAsLeft
)

type stationPlan struct {
	Name                 string
	Milepost             milepost
	At                   feet
	SidingFeet           feet
	Ends                 [2]controlPointID
	Stretches            []stretchID
	Yard                 bool
	FreightYard          bool
	CrewChange           seconds
	Water, DivisionPoint bool
}

type controlPointPlan struct {
	Name                     string
	Label                    string
	Station                  stationID
	At                       feet
	Outward                  direction
	Switch                   switchID
	Crossing                 bool
	SwitchLever, SignalLever int
	Prefix                   string
	Signals                  []signalID
	Routes                   []routeID
	OS                       circuitID
	Block                    stretchID
	CodeSection              int
	Toggles                  []string
	DualControl              bool
}

type helperDistrict struct {
	From, To      stationID
	Over          tons
	Engines, Each int
}

type elevation struct {
	At     feet
	Height feet
}

type curve struct {
	Ends   [2]feet
	Tenths int32
	Limit  mph
}

type codeSection struct {
	Name    string
	Local   bool
	Carrier bool
}

type fieldStation struct {
	ControlPoint controlPointID
	Reports      []report
}

type report struct {
	Kind reportKind
	Of   int32
}

type reportKind int8

const (
	switchNormal reportKind = iota
	switchReverse
	signalClear
	timeRunning
	occupied
	trafficWest
	trafficEast
	sidingChosen
	powerOff
	worksBarred
	derailsOn
	derailsOff
	crossingClearNorth
	crossingClearSouth
	crossingTime
	crossingApproachNorth
	crossingApproachSouth
	spurUnlocked
)

type speedZone struct {
	Ends               [2]feet
	Passenger, Freight mph
}

type spurPlan struct {
	Name              string
	At                feet
	Station           stationID
	Stretch           stretchID
	Circuit           circuitID
	Segment           segmentID
	Room              feet
	Wye               bool
	Column            controlPointID
	Toggled, Lettered bool
	Next              [2]signalID
	Covering, Leading []signalID
}

type worksKind string

const (
	fireDetector     worksKind = "fire-detector"
	slideFence       worksKind = "slide-fence"
	draggingDetector worksKind = "dragging-detector"
	drawbridge       worksKind = "drawbridge"
	foreignPlant     worksKind = "interlocking"
	crossingWorks    worksKind = "crossing"
	flashers         worksKind = "flashers"
	indicatorWorks   worksKind = "motor-car-indicator"
)

type worksPlan struct {
	Name, Label  string
	Kind         worksKind
	At           feet
	Segment      segmentID
	Circuit      circuitID
	Block        stretchID
	ControlPoint controlPointID
	Limits       []circuitID
}
